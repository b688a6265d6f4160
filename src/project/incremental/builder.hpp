// Brings images up to date: finds the steps that a change has reached, runs them, writes what differs.
#pragma once

#include "project/incremental/build_report.hpp"
#include "project/project.hpp"

namespace vft::project {

struct BuildOptions {
    unsigned jobs = 0;         // targets at a time; 0 for one a processor
    bool dry_run = false;      // only find what is stale
    bool force = false;        // run every step, and overwrite media that have changed
    bool repair = true;        // also make again an output that someone has changed
    bool boots_image = false;  // to load each of the project's own libraries, and to make its apps
    bool lists_dependencies = false;
};

// A target that fails is left as it was, and does not stop the others.
std::vector<BuildReport> build_targets(const Project& project, const std::vector<Manifest>& targets,
                                       const BuildOptions& options);

// Calls `work` with each number below `count`, on up to `jobs` threads. `work` must not throw.
void in_parallel(std::size_t count, unsigned jobs, const std::function<void(std::size_t)>& work);

}  // namespace vft::project
