#include "project/app/app.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "project/app/formats.hpp"
#include "project/library/library.hpp"
#include "runner/inspect/inspector.hpp"
#include "runner/session.hpp"

namespace vft::project {
namespace {

enum class AppKind { nex, tape, dot_command };

constexpr int launched_origin = 0x6366;  // where the Next's launchers expect the kernel

AppKind app_kind_of(const fs::path& output) {
    const std::string extension = to_lower(path_to_utf8(output.extension()));
    if (extension == ".nex") return AppKind::nex;
    if (extension == ".tap") return AppKind::tape;
    if (extension == ".dot" || extension.empty()) return AppKind::dot_command;
    throw Error(ExitStatus::usage, Location{path_to_utf8(output)},
                "the output's name says what to make: end it in .nex or .tap, or for a dot command in .dot "
                "or nothing");
}

void check_app_request(const AppRequest& request) {
    if (split_words(request.main).size() != 1)
        throw Error(ExitStatus::usage, fmt::format("--main takes one word, not '{}'", request.main));
    if (std::error_code ignored; fs::equivalent(request.source, request.output, ignored))
        throw Error(ExitStatus::usage, Location{path_to_utf8(request.output)},
                    "is the source; choose another output");
}

// A dot command's Forth cannot be saved: at BYE, which seals a program, it gives its memory back to BASIC.
bool can_make(const Manifest& target, AppKind kind) {
    if (!target.kernel.is_metacompiled() || target.kernel.indirect || target.format == Format::dot)
        return false;
    if (kind == AppKind::tape) return !target.kernel.z80n;
    return target.kernel.heap_headers && target.memory("ORIGIN") == launched_origin;
}

FoundTarget target_for_app(const std::optional<std::string>& name, AppKind kind) {
    const std::string usual = kind == AppKind::tape ? "microdrive" : "next";
    FoundTarget found = find_target(name);
    if (can_make(found.manifest, kind)) return found;
    if (!name) return find_target(usual);
    throw Error(ExitStatus::usage,
                fmt::format("the target '{}' cannot make this kind of program; try -t {}", *name, usual));
}

// A program that is built on one of vft's targets may still need its project's libraries. They go in
// `folder`.
void lay_project_libraries(const Manifest& target, const fs::path& folder, std::vector<Diagnostic>& notices) {
    Manifest own{.kernel = target.kernel, .libraries = find_target(std::nullopt).manifest.libraries};
    try {
        Inputs inputs;
        for (const auto& [name, file] : Library::read(own, inputs).files())
            write_file(folder / path_from_utf8(name), file.text);
    } catch (const Error& error) {
        const Diagnostic& cause = error.diagnostics().front();
        Diagnostic left_out{
            Severity::warning,
            {},
            fmt::format("the project's libraries do not suit {}, and are left out", target.name)};
        notices.push_back(left_out.note(cause.where, cause.message));
    }
}

Bytes fetch_nex_launcher(runner::Session& session) {
    session.evaluate("MARKER (APP-MARK)  NEEDS (NEX-LAUNCHER)  ' (NEX-LAUNCHER) HERE OVER -", "vft app");
    const std::vector<std::uint16_t> stack = session.stack();
    Bytes launcher = session.machine().read(stack.at(0), stack.at(1));
    session.evaluate("2DROP (APP-MARK)", "vft app");
    return launcher;
}

std::string compile_app(runner::Session& session, const AppRequest& request, const SourceFile& source) {
    session.include(SourceFile::load(home_folder() / "targets/common/app/standalone.f"));
    if (!request.dialect.empty()) session.use_dialect(request.dialect);
    const runner::Outcome outcome = session.include(source);
    if (outcome.ending != runner::Ending::finished) {
        throw Error(ExitStatus::fault, Location{source.name()},
                    "stops by BYE or QUIT while it is being compiled; leave running the program to --main");
    }
    if (session.inspector().dictionary.newest_named(request.main) == nullptr) {
        throw Error(ExitStatus::fault, Location{source.name()},
                    fmt::format("does not define '{}', the word given to --main", request.main));
    }
    return outcome.output;
}

SavedSystem seal_app(runner::Session& session, const Manifest& target, const std::string& main) {
    session.evaluate("(APP-SEAL) " + main, "--main");
    const runner::ForthSystem& forth = session.inspector().system;
    SavedSystem system{forth.origin(), forth.stack_top()};
    system.dictionary = session.machine().read(forth.origin(), forth.here() - forth.origin());
    if (!target.kernel.heap_headers) return system;
    const std::size_t heap_bytes = forth[runner::User::hp];
    for (int page = language::first_heap_page; system.heap.size() < heap_bytes; ++page)
        append(system.heap, session.machine().page(page));
    system.heap.resize(heap_bytes);
    return system;
}

}  // namespace

App make_app(const AppRequest& request) {
    const AppKind kind = app_kind_of(request.output);
    check_app_request(request);
    const SourceFile source = SourceFile::load(request.source);
    const FoundTarget target = target_for_app(request.target, kind);
    ReadyImage image = ready_image(target);

    runner::SessionOptions options{.folders = request.folders};
    std::optional<ScratchFolder> libraries;
    if (target.place == FoundTarget::Place::beside_project) {
        options.folders.push_back(libraries.emplace().path());
        lay_project_libraries(target.manifest, libraries->path(), image.notices);
    }
    options.max_tstates = request.max_tstates.value_or(options.max_tstates);
    runner::Session session(runner::open_image(image.folder), options);
    const Bytes launcher = kind == AppKind::nex ? fetch_nex_launcher(session) : Bytes{};

    App app{.printed = compile_app(session, request, source), .notices = image.notices};
    const SavedSystem system = seal_app(session, image.manifest, request.main);
    app.free_bytes = session.free_bytes();
    switch (kind) {
        case AppKind::nex: app.content = make_nex_app(system, launcher); break;
        case AppKind::tape: app.content = make_tape_app(system, path_to_utf8(request.output.stem())); break;
        case AppKind::dot_command:
            app.content = make_dot_app(system, find_target("dot").manifest.loader);
            break;
    }
    return app;
}

}  // namespace vft::project
