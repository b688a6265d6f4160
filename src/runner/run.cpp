#include "runner/run.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/platform/process.hpp"
#include "base/version.hpp"
#include "runner/boot/target_machine.hpp"
#include "runner/console/terminal_console.hpp"
#include "runner/frames/program_time.hpp"
#include "runner/inspect/inspector.hpp"
#include "runner/machine_code.hpp"
#include "runner/prompt.hpp"
#include "runner/run_then.hpp"
#include "runner/testing/screen_test.hpp"

namespace vft::runner {
namespace {

std::string tstates_text(const Outcome& outcome) {
    return fmt::format("{} T-states{}", outcome.tstates,
                       outcome.firmware_calls > 0 ? ", with " + free_calls_text(outcome.firmware_calls) : "");
}

// Counting has a cost, for each word that is interpreted or executed.
void count_frames(Session& session, const RunRequest& request) {
    if (request.frames || !request.recording.wav.empty())
        count_program_frames(session.inspector(), request.frames);
}

// False if the session has ended.
bool run_sources(Session& session, StreamConsole& console, const std::vector<SourceFile>& sources,
                 const RunRequest& request) {
    std::string report;
    Outcome all;
    for (std::size_t index = 0; index < sources.size(); ++index) {
        if (index == files_only_loaded(request.inputs)) count_frames(session, request);
        const Outcome outcome = session.include(sources[index]);
        all.tstates += outcome.tstates;
        all.firmware_calls += outcome.firmware_calls;
        report += fmt::format("\n{:>12} {}", outcome.tstates, sources[index].name());
        all.ending = outcome.ending;
        if (outcome.ends_session()) break;
    }
    console.flush();
    if (request.report_tstates) console.notice(tstates_text(all) + (sources.size() > 1 ? report : ""));
    return !all.ends_session();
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
    warn_of_screen_tests(session.inspector(), console);
    Recording recording(session.machine(), session.inspector().frames, request.recording, console);
    if (recording.is_watched()) follow_compiling(session.inspector());
    const bool is_live = session.inspector().frames.is_live();
    const bool prompt_follows =
        is_live && !request.frames && std::ranges::all_of(request.inputs, &Input::is_file);
    ExitStatus status = session.started_well() ? ExitStatus::success : ExitStatus::fault;
    run_then(
        [&] {
            if (!sources.empty()) {
                const bool goes_on = run_sources(session, console, sources, request);
                if (!goes_on || !prompt_follows) return;
            }
            if (is_live)
                console.notice("The prompt is in the window. BYE leaves; Esc is BREAK; F5 starts again.");
            count_frames(session, request);
            status = std::max(status, run_prompt(session, console));
        },
        [&] { run_then([&] { recording.save(); }, [&] { session.close(); }); });
    return terminal != nullptr || is_live ? ExitStatus::success : status;
}

ExitStatus run_without_forth(const RunRequest& request, StreamConsole& console) {
    const std::unique_ptr<machine::Machine> machine = load_program(request);
    machine->input().play(request.options.keys);
    const Outcome before{.tstates = machine->tstates(), .firmware_calls = machine->firmware_calls()};
    FrameClock frames(*machine);
    Recording recording(*machine, frames, request.recording, console);
    frames.start(request.frames);
    bool has_failed = true;
    run_then(
        [&] {
            run_program(*machine, request.inputs.front().value, console, request.options, frames);
            has_failed = false;
        },
        [&] {
            if (has_failed) abandon_open_files(*machine, console);
            run_then([&] { recording.save(); }, [&] { machine->files().flush(); });
            console.flush();
            if (request.report_tstates)
                console.notice(
                    tstates_text({.tstates = machine->tstates() - before.tstates,
                                  .firmware_calls = machine->firmware_calls() - before.firmware_calls}));
        });
    return ExitStatus::success;
}

std::optional<Image> image_for(const RunRequest& request) {
    return is_program(request) ? std::nullopt : std::optional(request.image());
}

ExitStatus run_at(StreamConsole& console, RunRequest& request, const std::optional<Image>& image) {
    request.options.console = &console;
    request.options.bears_start_error = true;  // the prompt may be needed to mend it
    request.options.folders = visible_folders(request.inputs);
    return image ? run_forth(request, *image, console) : run_without_forth(request, console);
}

}  // namespace

ExitStatus run(RunRequest request) {
    const bool is_scripted = !request.options.keys.empty() && !request.inputs.empty();
    const bool reads_input = !is_scripted && platform::Terminal::is_in_foreground();
    const std::optional<Image> image = image_for(request);
    const bool on_terminal = platform::is_terminal(stdin) && platform::is_terminal(stdout) && reads_input;
    std::unique_ptr<StreamConsole> console;
    if (on_terminal) {
        console = std::make_unique<TerminalConsole>();
    } else {
        console = std::make_unique<StreamConsole>(reads_input ? stdin : nullptr, stdout);
    }
    request.options.max_tstates = request.max_tstates.value_or(
        on_terminal ? machine::no_limit : default_max_tstates_for(request.frames));
    return run_at(*console, request, image);
}

ExitStatus run_live(RunRequest request, LiveConsole& console) {
    request.options.waits = true;
    request.options.max_tstates = request.max_tstates.value_or(machine::no_limit);
    return run_at(console, request, image_for(request));
}

}  // namespace vft::runner
