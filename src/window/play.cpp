#include "window/play.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "language/spectrum_text.hpp"
#include "project/incremental/staleness.hpp"
#include "project/project.hpp"
#include "window/window_console.hpp"

namespace vft::window {
namespace {

std::string title_of(const runner::RunRequest& request) {
    const auto file = std::ranges::find_if(request.inputs, &runner::Input::is_file);
    if (file == request.inputs.end()) return "vft";
    return fmt::format("{} - vft", path_to_utf8(path_from_utf8(file->value).filename()));
}

// A run brings the project's image up to date, so whatever a build might read counts.
void watch_project_at_hand(SaveWatch& saves) {
    const std::optional<project::Project> project = project::Project::around({});
    if (!project) return;
    const std::string endings = fmt::format("{} .asm .json .png .bmp", language::forth_extensions);
    for (const fs::path& file : project::files_under(project->root(), endings)) saves.add(file);
}

// The files that the program opens are added as it runs.
void watch_files_of(runner::RunRequest& request, SaveWatch& saves) {
    const runner::RecordingFiles& outputs = request.recording;
    for (const fs::path& output : {outputs.screenshot, outputs.wav, outputs.gif, request.options.blocks})
        saves.ignore(output);
    for (const runner::Input& input : request.inputs) {
        if (input.is_file)
            saves.add(runner::find_users_file(input.value).value_or(path_from_utf8(input.value)));
    }
    request.image = [&saves, open_image = request.image] {
        watch_project_at_hand(saves);
        return open_image();
    };
}

ExitStatus run_and_report(const runner::RunRequest& request, WindowConsole& console) {
    try {
        return runner::run_live(request, console);
    } catch (const Error& error) {
        console.start_line();
        if (console.is_broken()) throw;
        for (const Diagnostic& diagnostic : error.diagnostics()) {
            console.warn(diagnostic);
            if (!diagnostic.where.file.empty())
                console.note_file(path_from_utf8(diagnostic.where.file), false);
        }
        return error.status();
    }
}

}  // namespace

ExitStatus play(runner::RunRequest request, bool watches, std::FILE* output) {
    SaveWatch saves;
    if (watches) watch_files_of(request, saves);
    WindowConsole console(title_of(request), output, watches ? &saves : nullptr);
    for (;;) {
        console.begin_run();
        const ExitStatus status =
            watches ? run_and_report(request, console) : runner::run_live(request, console);
        if (watches && !console.wants_end()) {
            console.start_line();
            console.wait_for_wish(status == ExitStatus::success ? "ended" : "failed: see the terminal");
        }
        if (console.wish() != WindowConsole::Wish::restart) return status;
        console.start_line();
    }
}

}  // namespace vft::window
