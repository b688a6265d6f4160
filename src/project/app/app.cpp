#include "project/app/app.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "native/standalone/standalone.hpp"
#include "project/app/files_read.hpp"
#include "project/app/formats.hpp"
#include "project/library/library.hpp"
#include "runner/inspect/inspector.hpp"
#include "runner/session.hpp"

namespace vft::project {
namespace {

constexpr int launched_origin = 0x6366;  // where the Next's launchers expect the kernel

AppKind required_app_kind(const fs::path& output) {
    if (const std::optional<AppKind> kind = app_kind_of(output)) return *kind;
    throw Error(ExitStatus::usage, Location{path_to_utf8(output)}, std::string(how_to_name_an_app));
}

void check_app_request(const AppRequest& request) {
    if (split_words(request.main).size() != 1)
        throw Error(ExitStatus::usage, fmt::format("--main takes one word, not '{}'", request.main));
    if (std::error_code ignored; fs::equivalent(request.source, request.output, ignored))
        throw Error(ExitStatus::usage, Location{path_to_utf8(request.output)},
                    "is the source; choose another output");
}

FoundTarget target_for_app(const std::optional<std::string>& name, AppKind kind) {
    const std::string usual = usual_target_for(kind);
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

Bytes read_heap(runner::Session& session) {
    const runner::Inspector& inspector = session.inspector();
    const std::size_t bytes =
        inspector.dictionary.has_heap_headers() ? inspector.system[runner::User::hp] : 0;
    Bytes heap;
    for (int page = language::first_heap_page; heap.size() < bytes; ++page)
        append(heap, session.machine().page(page));
    heap.resize(bytes);
    return heap;
}

// What ALLOCATE has given out while the source loaded lies above HERE, and is saved too.
int end_of_saved_memory(const runner::Inspector& inspector) {
    const runner::ForthSystem& forth = inspector.system;
    const auto variable = [&](std::string_view name) {
        const runner::Word* word = inspector.dictionary.newest_named(name);
        return word != nullptr ? forth.cell(forth.body_of(word->xt)) : 0;
    };
    return variable("(ARENA)") != 0 ? variable("(ARENA-TOP)") : forth.here();
}

SavedSystem seal_app(runner::Session& session, const std::string& main) {
    session.evaluate("(APP-SEAL) " + main, "--main");
    const runner::ForthSystem& forth = session.inspector().system;
    const int bytes = end_of_saved_memory(session.inspector()) - forth.origin();
    return {forth.origin(), forth.stack_top(), session.machine().read(forth.origin(), bytes),
            read_heap(session)};
}

std::optional<Artwork> loading_screen_of(const AppRequest& request, AppKind kind) {
    if (request.screen.empty()) return std::nullopt;
    const std::string name = path_to_utf8(request.screen);
    if (kind == AppKind::dot_command)
        throw Error(ExitStatus::usage, Location{name}, "a dot command has no loading screen");
    Artwork picture = read_artwork(read_file(request.screen, media::max_raster_file_bytes), name);
    require_screen_size(picture);
    return picture;
}

}  // namespace

// A dot command's Forth cannot be saved: at BYE, which seals a program, it gives its memory back to BASIC.
bool can_make(const Manifest& target, AppKind kind) {
    if (!target.kernel.is_metacompiled() || target.kernel.indirect || target.format == Format::dot)
        return false;
    if (kind == AppKind::tape) return !target.kernel.z80n;
    return target.kernel.heap_headers && target.memory("ORIGIN") == launched_origin;
}

std::string usual_target_for(AppKind kind) { return kind == AppKind::tape ? "microdrive" : "next"; }

App make_app_on(const runner::Image& image, const AppRequest& request) {
    const AppKind kind = required_app_kind(request.output);
    const SourceFile source = SourceFile::load(request.source);
    const std::optional<Artwork> screen = loading_screen_of(request, kind);

    runner::SessionOptions options{.folders = request.folders};
    options.max_tstates = request.max_tstates.value_or(options.max_tstates);
    if (request.writes_to_scratch) options.write_to_scratch();
    runner::Session session(image, options);
    const Bytes launcher = kind == AppKind::nex ? fetch_nex_launcher(session) : Bytes{};
    const PageWatch page_watch(session.machine());
    FilesRead files_read(session.inspector(), request.folders);

    std::optional<native::AppCompiler> compiler;
    if (request.native != nullptr) compiler.emplace(session.inspector(), native_runtime_folder());
    App app{.printed = compile_app(session, request, source)};
    const runner::Inspector& inspector = session.inspector();
    const FilledPages pages = page_watch.filled(read_heap(session).size());
    const std::optional<native::SmallProgram> small =
        compiler ? compiler->compile_app(inspector.dictionary.newest_named(request.main)->xt, *request.native)
                 : std::nullopt;
    const SavedSystem system =
        small ? SavedSystem{inspector.system.origin(), inspector.system.stack_top(), small->bytes,
                            small->uses_heap ? read_heap(session) : Bytes{}}
              : seal_app(session, request.main);
    app.free_bytes = small ? small->free_bytes : session.free_bytes();
    app.notices = remarks_on_pages(pages, kind, {source.name()});
    app.files_read = files_read.so_far();
    app.files_read.push_back(request.source);
    if (screen) app.files_read.push_back(request.screen);
    switch (kind) {
        case AppKind::nex: app.content = make_nex_app(system, launcher, pages, screen); break;
        case AppKind::tape:
            app.content = make_tape_app(system, path_to_utf8(request.output.stem()), screen);
            break;
        case AppKind::dot_command:
            app.content = make_dot_app(system, find_target("dot").manifest.loader);
            break;
    }
    return app;
}

App make_app(const AppRequest& request) {
    const AppKind kind = required_app_kind(request.output);
    check_app_request(request);
    const FoundTarget target = target_for_app(request.target, kind);
    ReadyImage image = ready_image(target);

    AppRequest with_libraries = request;
    std::optional<ScratchFolder> libraries;
    if (target.place == FoundTarget::Place::beside_project) {
        with_libraries.folders.push_back(libraries.emplace().path());
        lay_project_libraries(target.manifest, libraries->path(), image.notices);
    }
    App app = make_app_on(image.open(), with_libraries);
    app.notices.insert(app.notices.begin(), image.notices.begin(), image.notices.end());
    return app;
}

std::string describe_app(std::string_view name, const App& app) {
    return fmt::format("{}: {} bytes, with {} bytes of memory free", name, app.content.size(),
                       app.free_bytes);
}

}  // namespace vft::project
