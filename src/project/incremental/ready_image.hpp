// The image that `run`, `test`, `timing` and `profile` mean by a target's name.
#pragma once

#include "project/project.hpp"
#include "runner/boot/image.hpp"

namespace vft::project {

struct FoundTarget {
    // In the project that the user is working in; or in vft's own, since that lacks it or there is none.
    enum class Place { at_hand, beside_project, no_project };

    Project project;
    Manifest manifest;
    Place place = Place::no_project;
};

// With no name, the default target of the project around the current folder, or else of vft's own.
FoundTarget find_target(const std::optional<std::string>& name);

struct ReadyImage {
    Manifest manifest;
    fs::path folder;
    fs::path companion;           // the folder of the target that it runs with, if any
    std::vector<fs::path> tests;  // the manifest's own test files; none means the image's suite
    std::vector<Diagnostic> notices;
    std::shared_ptr<const runner::SourceMap> sources;

    runner::Image open() const;
};

// Builds the image first if it is missing, or if it is the current project's and its sources have changed.
ReadyImage ready_image(const FoundTarget& found);
ReadyImage ready_image(const std::optional<std::string>& target);

std::vector<fs::path> test_files_of(const Manifest& manifest);

}  // namespace vft::project
