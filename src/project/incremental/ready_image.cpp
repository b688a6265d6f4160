#include "project/incremental/ready_image.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "language/spectrum_text.hpp"
#include "project/incremental/builder.hpp"
#include "project/incremental/image_folder.hpp"
#include "project/incremental/staleness.hpp"
#include "project/pack/sources.hpp"

namespace vft::project {
namespace {

// A project that cannot be written to is still good for running what it holds.
void bring_up_to_date(const FoundTarget& found, std::vector<Diagnostic>& notices) {
    const Project& project = found.project;
    std::vector<Manifest> targets = project.select_with_companions({found.manifest.name});
    const auto exists = [&](const std::string& target) {
        std::error_code error;
        return !fs::is_empty(project.images() / target, error) && !error;
    };
    if (found.place != FoundTarget::Place::at_hand)
        std::erase_if(targets, [&](const Manifest& target) { return exists(target.name); });

    for (const BuildReport& report : build_targets(project, targets, {.jobs = 1, .repair = false})) {
        if (report.status == ExitStatus::usage && report.stale.empty() && exists(report.target)) continue;
        if (report.status != ExitStatus::success) throw Error(report.status, report.diagnostics);
        notices.insert(notices.end(), report.diagnostics.begin(), report.diagnostics.end());
    }
}

}  // namespace

FoundTarget find_target(const std::optional<std::string>& name) {
    const std::optional<Project> near = Project::around({});
    if (near && (!name || near->find(*name) != nullptr)) {
        return {*near, name ? near->target(*name) : near->default_target(), FoundTarget::Place::at_hand};
    }
    const fs::path home = home_folder();
    if (std::error_code ignored; !fs::is_directory(home / "targets", ignored)) {
        throw Error(ExitStatus::usage, Location{path_to_utf8(home)},
                    "vft's targets are not here; set VFT_HOME to the folder that holds targets/");
    }
    const Project own(home);
    // A name that neither has is more likely a slip for one of the user's.
    const Project& asked = near && own.find(*name) == nullptr ? *near : own;
    return {own, name ? asked.target(*name) : own.default_target(),
            near ? FoundTarget::Place::beside_project : FoundTarget::Place::no_project};
}

ReadyImage ready_image(const FoundTarget& found) {
    ReadyImage image{found.manifest, found.project.images() / found.manifest.name};
    if (!found.manifest.runs_with.empty())
        image.companion = found.project.images() / found.manifest.runs_with;
    image.tests = test_files_of(found.manifest);
    bring_up_to_date(found, image.notices);
    if (found.place == FoundTarget::Place::at_hand) {
        const std::string& holder = image.companion.empty() ? found.manifest.name : found.manifest.runs_with;
        image.sources =
            read_source_map(found.project.state_folder() / (holder + std::string(source_map_extension)),
                            found.project.root());
    }
    return image;
}

ReadyImage ready_image(const std::optional<std::string>& target) {
    const FoundTarget found = find_target(target);
    ReadyImage image = ready_image(found);
    if (found.place == FoundTarget::Place::beside_project) {
        image.notices.push_back({Severity::warning,
                                 {},
                                 fmt::format("this project has no target '{}', so this is vft's own, without "
                                             "the project's libraries and tests",
                                             found.manifest.name)});
    }
    return image;
}

runner::Image ReadyImage::open() const {
    runner::Image image = runner::open_image(folder, {}, companion);
    image.name = manifest.name;
    image.sources = sources;
    return image;
}

std::vector<fs::path> test_files_of(const Manifest& manifest) {
    std::vector<fs::path> files;
    for (const fs::path& path : manifest.tests) {
        for (fs::path& file : Inputs().list(path, language::forth_extensions))
            files.push_back(std::move(file));
    }
    return files;
}

}  // namespace vft::project
