// Dependency files, as make, ninja and CMake read them.
#pragma once

#include "build/builder.hpp"

namespace vft::build {

// Writes the rule unless the file already holds it. A folder that does not exist is left out.
void update_depfile(const fs::path& file, const std::vector<fs::path>& outputs,
                    const std::vector<std::string>& inputs);

// For a tool that drives vft: a stamp file that every good build touches, and a rule for it. Without a
// stamp, the rule is for the images. Either path may be empty.
void write_driver_files(const std::vector<BuildReport>& reports, const fs::path& depfile,
                        const fs::path& stamp);

}  // namespace vft::build
