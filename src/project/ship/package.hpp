// Images into zips: what the sources build, never what has happened to images/ since.
#pragma once

#include "project/project.hpp"

namespace vft::project {

// One zip for each target. One that runs with another is in that other's zip. Returns their paths.
std::vector<fs::path> package_targets(const Project& project, const std::vector<std::string>& names,
                                      const fs::path& folder);

}  // namespace vft::project
