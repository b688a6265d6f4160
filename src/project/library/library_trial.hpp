// Only a running Forth can tell whether a library compiles, so the image is booted and each is loaded.
#pragma once

#include "project/incremental/recipe.hpp"
#include "runner/boot/image.hpp"
#include "runner/session_options.hpp"

namespace vft::project {

struct TrialResult {
    int loaded = 0;
    std::vector<Diagnostic> faults;
};

// For whoever wants to see the libraries load.
struct TrialOnlooker {
    std::function<void(runner::Inspector&)> on_start;  // of each boot
    std::function<void()> on_load;
};

// A library that another of the wanted ones loads is tried through that one.
TrialResult try_libraries(const runner::Image& image, const Library& library,
                          const std::function<bool(const fs::path& source)>& is_wanted,
                          const TrialOnlooker& onlooker = {});
// The same for those of the project at `root`: vft's own are tried only in its own project.
TrialResult try_projects_libraries(const runner::Image& image, const Library& library, const fs::path& root,
                                   const TrialOnlooker& onlooker = {});

// Whether it has a library or an autoexec besides vft's own.
bool has_libraries_to_try(const Manifest& manifest);
// Makes no file, and throws an Error if one of those does not compile.
Step library_trial();

}  // namespace vft::project
