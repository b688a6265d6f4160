// `vft build` as a whole: one build of a project, or one after every change.
#pragma once

#include "project/incremental/builder.hpp"

namespace vft::project {

struct BuildRequest {
    fs::path folder;                   // in the project; empty for the current one
    std::vector<std::string> targets;  // all of them if empty
    BuildOptions options;
    fs::path gdos;
    fs::path depfile;
    fs::path stamp;
};

struct BuildResult {
    std::vector<BuildReport> reports;
    std::vector<Diagnostic> diagnostics;  // each once, though several targets share its source
    ExitStatus status = ExitStatus::success;
};

BuildResult build_project(const BuildRequest& request);

// Builds again and again, and shows each result that has news. Ends when `show` returns false.
void watch_project(const BuildRequest& request, const std::function<bool(const BuildResult&)>& show);

}  // namespace vft::project
