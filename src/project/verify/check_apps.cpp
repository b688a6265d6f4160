// Each of the manifest's apps is started with no other file beside it.
#include <fmt/core.h>

#include "project/verify/check.hpp"
#include "runner/machine_code.hpp"

namespace vft::project {
namespace {

constexpr std::uint64_t frames_to_try = 50;

void start_alone(const fs::path& file) {
    runner::RunRequest request{.inputs = {{true, path_to_utf8(file)}}};
    request.options.write_to_scratch();
    const std::unique_ptr<machine::Machine> machine = runner::load_program(request);
    runner::CollectingConsole console;
    runner::FrameClock frames(*machine);
    frames.start(frames_to_try);
    runner::run_program(*machine, path_to_utf8(file), console, request.options, frames);
}

}  // namespace

Check check_apps(const Manifest& manifest, const fs::path& folder) {
    Check check;
    for (const AppRule& app : manifest.apps) {
        try {
            start_alone(folder / path_from_utf8(app.output));
        } catch (const Error& error) {
            check.faults.insert(check.faults.end(), error.diagnostics().begin(), error.diagnostics().end());
        }
    }
    if (!manifest.apps.empty()) check.finding = fmt::format("{} started", manifest.apps.size());
    return check;
}

}  // namespace vft::project
