// The commands' descriptions, as a manual page and as completion scripts.
#pragma once

#include <string>

namespace vft::cli {

std::string man_page();
// For bash, zsh or fish.
std::string completion_script(const std::string& shell);

}  // namespace vft::cli
