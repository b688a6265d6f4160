#include "project/build_command.hpp"

#include <algorithm>
#include <set>
#include <thread>

#include "base/platform/file_system.hpp"

namespace vft::project {
namespace {

void give_gdos(std::vector<Manifest>& targets, const fs::path& gdos) {
    const auto is_disciple = [](const Manifest& target) { return target.format == Format::disciple; };
    if (std::none_of(targets.begin(), targets.end(), is_disciple)) {
        throw Error(ExitStatus::usage, "--gdos is for a DISCiPLE target, and none is being built");
    }
    for (Manifest& target : targets) {
        if (is_disciple(target)) target.gdos = gdos;
    }
}

// For a tool that drives vft: a stamp file that every good build touches, and a rule for it. Without a
// stamp, the rule is for the images.
void write_driver_files(const std::vector<BuildReport>& reports, const BuildRequest& request) {
    if (!request.depfile.empty()) {
        Dependencies all;
        for (const BuildReport& report : reports) {
            const Dependencies& own = report.dependencies;
            all.outputs.insert(all.outputs.end(), own.outputs.begin(), own.outputs.end());
            all.inputs.insert(own.inputs.begin(), own.inputs.end());
        }
        if (!request.stamp.empty()) all.outputs = {request.stamp};
        const std::string rules = make_rules(all);
        if (!platform::stamp_of(request.depfile) || as_text(read_file(request.depfile)) != rules)
            write_file(request.depfile, rules);
    }
    if (!request.stamp.empty()) write_file(request.stamp, "");
}

BuildResult build_or_report(const BuildRequest& request) {
    try {
        return build_project(request);
    } catch (const Error& error) {
        return {{}, error.diagnostics(), error.status()};
    }
}

}  // namespace

BuildResult build_project(const BuildRequest& request) {
    const Project project = Project::require(request.folder);
    std::vector<Manifest> targets = project.select(request.targets);
    if (!request.gdos.empty()) give_gdos(targets, request.gdos);

    BuildOptions options = request.options;
    options.lists_dependencies = !request.depfile.empty();
    BuildResult result{build_targets(project, targets, options)};
    std::set<std::string> seen;
    for (const BuildReport& report : result.reports) {
        result.status = std::max(result.status, report.status);
        for (const Diagnostic& diagnostic : report.diagnostics) {
            if (seen.insert(render(diagnostic)).second) result.diagnostics.push_back(diagnostic);
        }
    }
    if (result.status == ExitStatus::success && !request.options.dry_run) {
        write_driver_files(result.reports, request);
    }
    return result;
}

// A build with nothing to do is cheap, so looking for changes is just building.
void watch_project(const BuildRequest& request, const std::function<bool(const BuildResult&)>& show) {
    using namespace std::chrono_literals;
    BuildRequest again = request;
    std::optional<std::string> last_messages;
    for (;; again.options.force = false) {
        const BuildResult result = build_or_report(again);
        std::string messages;
        for (const Diagnostic& diagnostic : result.diagnostics) messages += render(diagnostic);
        const bool wrote = std::any_of(
            result.reports.begin(), result.reports.end(),
            [](const BuildReport& report) { return !report.written.empty() || !report.removed.empty(); });
        if ((wrote || messages != last_messages) && !show(result)) return;
        last_messages = messages;
        again.stamp.clear();
        std::this_thread::sleep_for(result.status == ExitStatus::success ? 250ms : 750ms);
    }
}

}  // namespace vft::project
