// Comparing the screen with a picture from a file.
#pragma once

#include "media/pictures/picture.hpp"
#include "media/pictures/raster.hpp"

namespace vft::media {

// At the size of a screenshot.
Raster whole_screen(const Picture& screen);
// The size says whether the border is wanted. Where two dots that differ share a pixel, that pixel is
// transparent, and so like no other. Throws an Error, about `origin`, for a size that no screen has.
Raster screen_at_size(const Picture& screen, int width, int height, const std::string& origin);
// How many pixels differ, where they lie, and the colours of the first. Empty if none does.
std::string describe_difference(const Raster& expected, const Raster& seen);

}  // namespace vft::media
