#pragma once

#include <cstdio>

namespace vft::platform {

// Stops Windows from translating line ends on a standard stream.
void use_binary_mode(std::FILE* stream);

}  // namespace vft::platform
