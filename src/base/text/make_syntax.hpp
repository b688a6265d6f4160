// Paths in dependency files, as make and ninja read them.
#pragma once

#include <string>

#include "base/files/files.hpp"

namespace vft {

std::string escaped_for_make(const fs::path& path);
// For a file that exists, whose name may have any of make's own signs. Ninja takes a name with one of
// = ; | \ [ * ? for missing and always runs the rule, which is slower but never wrong.
std::string input_for_make(const fs::path& path);

}  // namespace vft
