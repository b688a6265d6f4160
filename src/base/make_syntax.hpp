// Paths in dependency files, as make and ninja read them.
#pragma once

#include <string>

#include "base/files.hpp"

namespace vft {

std::string escaped_for_make(const fs::path& path);

}  // namespace vft
