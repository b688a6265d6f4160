#pragma once

#include <string_view>

namespace vft {

std::string_view version();

}  // namespace vft
