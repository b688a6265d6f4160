// Only a running Forth can tell whether a library compiles, so the image is booted and each is loaded.
#pragma once

#include "project/incremental/recipe.hpp"
#include "runner/boot/image.hpp"

namespace vft::project {

struct TrialResult {
    int loaded = 0;
    std::vector<Diagnostic> faults;
};

// A library that another of the wanted ones loads is tried through that one.
TrialResult try_libraries(const runner::Image& image, const Library& library,
                          const std::function<bool(const fs::path& source)>& is_wanted);

// Whether it has a library or an autoexec besides vft's own.
bool has_libraries_to_try(const Manifest& manifest);
// Makes no file, and throws an Error if one of those does not compile.
Step library_trial();

}  // namespace vft::project
