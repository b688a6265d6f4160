#include "forth/run.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/platform.hpp"
#include "base/text.hpp"
#include "base/version.hpp"
#include "forth/probe.hpp"
#include "forth/program.hpp"
#include "forth/prompt.hpp"
#include "forth/terminal_console.hpp"

namespace vft::forth {
namespace {

void save_screenshot(const machine::Machine& machine, const fs::path& path) {
    if (!path.empty()) write_file(path, machine::encode_png(machine.picture()));
}

// A picture of what went wrong is worth having too, and so is what the program wrote before it did.
template <typename Work, typename Finish>
void run_then(Work work, Finish finish) {
    try {
        work();
    } catch (const Error&) {
        finish();
        throw;
    }
    finish();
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

std::vector<std::string> visible_names(Session& session) {
    std::vector<std::string> names;
    for (const auto& entry : session.probe().dictionary.words()) {
        if (!entry.second.hidden) names.push_back(entry.second.name);
    }
    return names;
}

ExitStatus run_forth(const RunRequest& request, const Image& image, StreamConsole& console) {
    const std::vector<SourceFile> sources = load_inputs(request.inputs, image);
    Session session(image, request.options);
    auto* const terminal = dynamic_cast<TerminalConsole*>(&console);
    if (terminal != nullptr && sources.empty()) {
        terminal->complete_from([&session] { return visible_names(session); });
        console.notice(fmt::format("vft {}, {}: {} bytes free. BYE or Ctrl-D leaves; Ctrl-C is BREAK.\nok",
                                   version(), image.name, session.free_bytes()));
    }
    ExitStatus status = ExitStatus::success;
    run_then(
        [&] {
            if (!sources.empty()) return run_sources(session, console, sources, request.report_tstates);
            status = run_prompt(session, console);
        },
        [&] {
            run_then([&] { save_screenshot(session.machine(), request.screenshot); },
                     [&] { session.close(); });
        });
    return terminal != nullptr ? ExitStatus::success : status;
}

ExitStatus run_without_forth(const RunRequest& request, StreamConsole& console) {
    const std::unique_ptr<machine::Machine> machine = load_program(request);
    machine->play(request.options.keys);
    const std::uint64_t start = machine->tstates();
    run_then(
        [&] { run_program(*machine, request.inputs.front().value, console, request.options.max_tstates); },
        [&] {
            run_then([&] { save_screenshot(*machine, request.screenshot); }, [&] { machine->flush(); });
            console.flush();
            if (request.report_tstates)
                console.notice(fmt::format("{} T-states", machine->tstates() - start));
        });
    return ExitStatus::success;
}

}  // namespace

bool is_forth_source(const fs::path& path) {
    const std::string extension = to_lower(path_to_utf8(path.extension()));
    return extension == ".f" || extension == ".fs" || extension == ".fth" || extension == ".4th";
}

std::optional<fs::path> find_users_file(std::string_view name) {
    const fs::path path = path_from_utf8(name);
    std::error_code unreadable;
    if (fs::exists(path, unreadable)) return path;
    return find_file(".", name);
}

std::vector<SourceFile> load_inputs(const std::vector<Input>& inputs, const Image& image) {
    const auto texts =
        std::count_if(inputs.begin(), inputs.end(), [](const Input& input) { return !input.is_file; });
    std::vector<SourceFile> sources;
    int text_number = 0;
    for (const Input& input : inputs) {
        if (!input.is_file) {
            sources.emplace_back(texts == 1 ? "-e" : fmt::format("-e#{}", ++text_number), input.value);
            continue;
        }
        std::optional<fs::path> path = find_users_file(input.value);
        if (!path) path = find_file(image.folder, input.value);
        const Bytes saved = read_file(path.value_or(path_from_utf8(input.value)), max_source_bytes);
        sources.emplace_back(input.value, as_text(saved));
    }
    return sources;
}

std::vector<fs::path> visible_folders(const std::vector<Input>& inputs) {
    std::vector<fs::path> folders{fs::current_path()};
    for (const Input& input : inputs) {
        const std::optional<fs::path> path = input.is_file ? find_users_file(input.value) : std::nullopt;
        if (!path || !fs::is_regular_file(*path)) continue;
        const fs::path folder = fs::absolute(*path).parent_path().lexically_normal();
        if (std::find(folders.begin(), folders.end(), folder) == folders.end()) folders.push_back(folder);
    }
    return folders;
}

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
    request.options.folders = visible_folders(request.inputs);
    request.options.max_tstates =
        request.max_tstates.value_or(on_terminal ? machine::no_limit : default_max_tstates);
    return image ? run_forth(request, *image, *console) : run_without_forth(request, *console);
}

}  // namespace vft::forth
