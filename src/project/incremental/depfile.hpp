// Dependency files, as make, ninja and CMake read them.
#pragma once

#include <set>
#include <vector>

#include "base/files/files.hpp"

namespace vft::project {

struct Dependencies {
    std::vector<fs::path> outputs;
    std::set<std::string> inputs;  // files, and folders whose lists of files matter
};

// An input that does not exist is left out.
std::string make_rules(const Dependencies& dependencies);

}  // namespace vft::project
