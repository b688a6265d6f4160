#include "build/build_command.hpp"

#include <algorithm>
#include <set>
#include <thread>

#include "build/depfile.hpp"

namespace vft::build {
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

    BuildResult result{build_targets(project, targets, request.options)};
    std::set<std::string> seen;
    for (const BuildReport& report : result.reports) {
        result.status = std::max(result.status, report.status);
        for (const Diagnostic& diagnostic : report.diagnostics) {
            if (seen.insert(render(diagnostic)).second) result.diagnostics.push_back(diagnostic);
        }
    }
    if (result.status == ExitStatus::success && !request.options.dry_run) {
        write_driver_files(result.reports, request.depfile, request.stamp);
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

}  // namespace vft::build
