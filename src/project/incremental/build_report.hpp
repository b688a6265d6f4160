// What a build of one target found and did.
#pragma once

#include "base/diagnostic.hpp"
#include "project/incremental/depfile.hpp"

namespace vft::project {

struct StaleStep {
    std::string name;
    std::vector<std::string> reasons;
};

struct BuildReport {
    std::string target;
    std::vector<StaleStep> stale;
    std::vector<std::string> written;
    std::vector<std::string> removed;
    std::vector<std::string> summary;
    std::vector<Diagnostic> diagnostics;
    ExitStatus status = ExitStatus::success;
    Dependencies dependencies;  // if asked for; the outputs are those at the top of the target's folder
};

std::string describe(const BuildReport& report, bool dry_run, bool explain);

}  // namespace vft::project
