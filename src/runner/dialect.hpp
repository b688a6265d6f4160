// The dialects that --dialect names, each of which is a package of the image's library.
#pragma once

#include <string_view>

#include "runner/boot/image.hpp"

namespace vft::runner {

// The name that NEEDS loads the dialect by. An Error if there is no such dialect, or the image lacks it.
std::string_view package_of_dialect(std::string_view dialect, const Image& image);

}  // namespace vft::runner
