#pragma once

#include "machine/hardware/video.hpp"

namespace vft::machine {

// The sprites' coordinates cover the border too.
inline constexpr int wide_width = 320;
inline constexpr int wide_height = 256;
inline constexpr int border_size = 32;
inline constexpr int no_colour = -1;

// A nine-bit colour, or no_colour, for each of those pixels.
std::vector<std::int16_t> draw_sprites(const VideoState& video);

}  // namespace vft::machine
