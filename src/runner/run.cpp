#include "runner/run.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/platform/process.hpp"
#include "base/version.hpp"
#include "runner/boot/target_machine.hpp"
#include "runner/console/terminal_console.hpp"
#include "runner/inspect/inspector.hpp"
#include "runner/machine_code.hpp"
#include "runner/prompt.hpp"
#include "runner/run_then.hpp"

namespace vft::runner {
namespace {

// A picture of what went wrong is worth having too.
void save_screenshot(const machine::Machine& machine, const fs::path& path) {
    if (!path.empty()) write_file(path, media::encode_png(machine.picture()));
}

void run_sources(Session& session, StreamConsole& console, const std::vector<SourceFile>& sources,
                 bool report_tstates) {
    std::string report;
    std::uint64_t total = 0;
    for (const SourceFile& source : sources) {
        const Outcome outcome = session.include(source);
        total += outcome.tstates;
        report += fmt::format("\n{:>12} {}", outcome.tstates, source.name());
        if (outcome.ending == Ending::left) break;
    }
    console.flush();
    if (report_tstates) console.notice(fmt::format("{} T-states{}", total, sources.size() > 1 ? report : ""));
}

ExitStatus run_forth(const RunRequest& request, const Image& image, StreamConsole& console) {
    const std::vector<SourceFile> sources = load_inputs(request.inputs, image);
    Session session(image, request.options);
    auto* const terminal = dynamic_cast<TerminalConsole*>(&console);
    if (terminal != nullptr && sources.empty()) {
        terminal->complete_from([&session] { return session.inspector().dictionary.visible_names(); });
        console.notice(fmt::format("vft {}, {}: {} bytes free. BYE or Ctrl-D leaves; Ctrl-C is BREAK.\nok",
                                   version(), image.name, session.free_bytes()));
    }
    ExitStatus status = session.started_well() ? ExitStatus::success : ExitStatus::fault;
    run_then(
        [&] {
            if (!sources.empty()) return run_sources(session, console, sources, request.report_tstates);
            status = std::max(status, run_prompt(session, console));
        },
        [&] {
            run_then([&] { save_screenshot(session.machine(), request.screenshot); },
                     [&] { session.close(); });
        });
    return terminal != nullptr ? ExitStatus::success : status;
}

ExitStatus run_without_forth(const RunRequest& request, StreamConsole& console) {
    const std::unique_ptr<machine::Machine> machine = load_program(request);
    machine->input().play(request.options.keys);
    const std::uint64_t start = machine->tstates();
    bool has_failed = true;
    run_then(
        [&] {
            run_program(*machine, request.inputs.front().value, console, request.options);
            has_failed = false;
        },
        [&] {
            if (has_failed) abandon_open_files(*machine, console);
            run_then([&] { save_screenshot(*machine, request.screenshot); },
                     [&] { machine->files().flush(); });
            console.flush();
            if (request.report_tstates)
                console.notice(fmt::format("{} T-states", machine->tstates() - start));
        });
    return ExitStatus::success;
}

}  // namespace

ExitStatus run(RunRequest request) {
    const bool is_scripted = !request.options.keys.empty() && !request.inputs.empty();
    const bool reads_input = !is_scripted && platform::Terminal::is_in_foreground();
    const bool needs_forth = !is_program(request);
    const std::optional<Image> image = needs_forth ? std::optional(request.image()) : std::nullopt;
    const bool on_terminal = platform::is_terminal(stdin) && platform::is_terminal(stdout) && reads_input;
    std::unique_ptr<StreamConsole> console;
    if (on_terminal) {
        console = std::make_unique<TerminalConsole>();
    } else {
        console = std::make_unique<StreamConsole>(reads_input ? stdin : nullptr, stdout);
    }
    request.options.console = console.get();
    request.options.bears_start_error = true;  // the prompt may be needed to mend it
    request.options.folders = visible_folders(request.inputs);
    request.options.max_tstates =
        request.max_tstates.value_or(on_terminal ? machine::no_limit : default_max_tstates);
    return image ? run_forth(request, *image, *console) : run_without_forth(request, *console);
}

}  // namespace vft::runner
