#pragma once

#include <string>

#include "base/bytes.hpp"

namespace vft {

// The digest as sha256sum prints it.
std::string sha256(ByteView content);

}  // namespace vft
