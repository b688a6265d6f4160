#pragma once

#include <vector>

#include "base/files/files.hpp"

namespace vft::project {

// Makes a project that extends `base`, from templates/project. It overwrites nothing. Returns the new files.
std::vector<fs::path> init_project(const fs::path& folder, const std::string& base);

}  // namespace vft::project
