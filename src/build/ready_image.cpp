#include "build/ready_image.hpp"

#include <algorithm>

#include "build/builder.hpp"
#include "build/inputs.hpp"
#include "build/library/forth_text.hpp"

namespace vft::build {
namespace {

struct FoundTarget {
    Project project;
    Manifest manifest;
    bool is_at_hand = false;  // the user is working in its project
};

FoundTarget look_for_target(const std::optional<std::string>& name, const fs::path& folder) {
    const std::optional<Project> near = Project::around(folder);
    if (near && (!name || near->find(*name) != nullptr)) {
        return {*near, name ? near->target(*name) : near->default_target(), true};
    }
    const fs::path home = home_folder();
    if (std::error_code ignored; !fs::is_directory(home / "targets", ignored)) {
        throw Error(ExitStatus::usage, Location{path_to_utf8(home)},
                    "vft's targets are not here; set VFT_HOME to the folder that holds targets/");
    }
    const Project own(home);
    const Project& asked = near && own.find(*name) == nullptr ? *near : own;
    return {own, name ? asked.target(*name) : own.default_target()};
}

// A project that cannot be written to is still good for running what it holds.
void bring_up_to_date(const FoundTarget& found, std::vector<Diagnostic>& notices) {
    const Project& project = found.project;
    std::vector<Manifest> targets = project.select_with_companions({found.manifest.name});
    const auto exists = [&](const std::string& target) {
        std::error_code error;
        return !fs::is_empty(project.images() / target, error) && !error;
    };
    if (!found.is_at_hand)
        std::erase_if(targets, [&](const Manifest& target) { return exists(target.name); });

    for (const BuildReport& report : build_targets(project, targets, {.jobs = 1, .repair = false})) {
        if (report.status == ExitStatus::usage && report.stale.empty() && exists(report.target)) continue;
        if (report.status != ExitStatus::success) throw Error(report.status, report.diagnostics);
        notices.insert(notices.end(), report.diagnostics.begin(), report.diagnostics.end());
    }
}

}  // namespace

std::pair<Project, Manifest> find_target(const std::optional<std::string>& name, const fs::path& folder) {
    FoundTarget found = look_for_target(name, folder);
    return {std::move(found.project), std::move(found.manifest)};
}

ReadyImage ready_image(const std::optional<std::string>& target, const fs::path& folder) {
    const FoundTarget found = look_for_target(target, folder);
    ReadyImage image{found.manifest, found.project.images() / found.manifest.name};
    if (!found.manifest.runs_with.empty())
        image.companion = found.project.images() / found.manifest.runs_with;
    image.tests = test_files_of(found.manifest);
    bring_up_to_date(found, image.notices);
    return image;
}

std::vector<fs::path> test_files_of(const Manifest& manifest) {
    std::vector<fs::path> files;
    for (const fs::path& path : manifest.tests) {
        for (fs::path& file : Inputs().list(path, forth_extensions)) files.push_back(std::move(file));
    }
    return files;
}

}  // namespace vft::build
