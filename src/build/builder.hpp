// Brings images up to date: finds the steps that a change has reached, runs them, writes what differs.
#pragma once

#include "build/project.hpp"

namespace vft::build {

struct BuildOptions {
    unsigned jobs = 0;     // targets at a time; 0 for one a processor
    bool dry_run = false;  // only find what is stale
    bool force = false;    // run every step, and overwrite media that have changed
    bool repair = true;    // also make again an output that someone has changed
};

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
    std::vector<std::string> inputs;  // files, and folders whose lists of files matter
    std::vector<fs::path> outputs;    // those at the top of the target's folder
};

// A target that fails is left as it was, and does not stop the others.
std::vector<BuildReport> build_targets(const Project& project, const std::vector<Manifest>& targets,
                                       const BuildOptions& options);

std::string describe(const BuildReport& report, bool dry_run, bool explain);

// Calls `work` with each number below `count`, on up to `jobs` threads. `work` must not throw.
void in_parallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work);

}  // namespace vft::build
