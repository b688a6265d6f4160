#pragma once

#include "project/project.hpp"

namespace vft::project {

struct CleanReport {
    std::size_t removed = 0;
    std::vector<Diagnostic> kept;  // media that have changed since they were built
};

// Removes what builds of the targets wrote, and nothing else: SHA256SUMS and people's own files stay.
CleanReport clean_targets(const Project& project, const std::vector<std::string>& names, bool force);

}  // namespace vft::project
