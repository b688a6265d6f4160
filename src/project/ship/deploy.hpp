// Images onto an SD card: what the sources build, never what has happened to images/ since.
#pragma once

#include "project/project.hpp"

namespace vft::project {

struct DeployOptions {
    bool dry_run = false;
    bool force = false;  // also replace files that we did not put there; never the block file
};

struct DeployReport {
    std::string target;
    fs::path folder;
    std::size_t written = 0;
    std::size_t unchanged = 0;
    std::vector<Diagnostic> kept;
};

// With no names, every target for the Next.
std::vector<DeployReport> deploy_targets(const Project& project, const std::vector<std::string>& names,
                                         const fs::path& card, const DeployOptions& options);

}  // namespace vft::project
