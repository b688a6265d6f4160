// The image that `run`, `test`, `timing` and `profile` mean by a target's name.
#pragma once

#include "build/project.hpp"

namespace vft::build {

// The project around the current folder if it has the target, or else vft's own.
// With no name, it is that project's default target.
std::pair<Project, Manifest> find_target(const std::optional<std::string>& name, const fs::path& folder = {});

struct ReadyImage {
    Manifest manifest;
    fs::path folder;
    fs::path companion;           // the folder of the target that it runs with, if any
    std::vector<fs::path> tests;  // the manifest's own test files; none means the image's suite
    std::vector<Diagnostic> notices;
};

// Builds the image first if it is missing, or if it is the current project's and its sources have changed.
ReadyImage ready_image(const std::optional<std::string>& target, const fs::path& folder = {});

std::vector<fs::path> test_files_of(const Manifest& manifest);

}  // namespace vft::build
