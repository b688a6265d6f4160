// The directives that run scripts and programs, and the passes in which they do.
#include "assembler/lua/scripts.hpp"

#include <fmt/core.h>

#include "assembler/directives/directives.hpp"
#include "assembler/disk/programs.hpp"
#include "assembler/disk/trust.hpp"
#include "assembler/lua/session.hpp"
#include "assembler/macros/expander.hpp"

namespace vft::assembler {
namespace {

constexpr int every_stage = 0;

template <typename Run>
void run_in_stage(Pass& pass, int stage, Run run) {
    Workspace& work = pass.work;
    work.schedule.require_rounds();
    if (stage != every_stage && stage != work.schedule.stage()) return;
    if (!work.lua) work.lua = std::make_shared<lua::Session>(pass);
    const Nesting nesting(pass);
    const bool is_early = stage != every_stage && stage != Schedule::last_stage;
    const lua::Meanwhile lasting(pass.symbols.definitions_last, is_early || pass.symbols.definitions_last);
    const std::size_t mark = pass.reporter.mark();
    run(*work.lua);
    if (is_early) pass.reporter.make_lasting(mark);
}

// From the current piece to its endlua, which the frame goes on after.
std::span<const Piece> take_script(Pass& pass) {
    Frame& frame = *pass.at.frame;
    const Piece* last = frame.next;
    while (last != frame.end && last->role == Role::script_line) ++last;
    if (last == frame.end || role_of(pass, *last) != Role::closes_script) {
        skip_to(pass, frame.end);
        pass.reporter.source_was_lost();
        throw Fault{"this 'lua' has no 'endlua'"};
    }
    skip_to(pass, last);
    if (pass.listing) pass.listing->begin_row(frame, *last, last->text, false);  // for the bytes that it adds
    ++frame.next;
    return {frame.piece, last + 1};
}

void run_script(Pass& pass, Arguments& arguments) {
    const std::span<const Piece> script = take_script(pass);
    const int stage = arguments.at_end() ? Schedule::last_stage
                                         : static_cast<int>(arguments.choice("allpass pass1 pass2 pass3"));
    arguments.finish();
    run_in_stage(pass, stage, [&](lua::Session& session) {
        const std::size_t bytes_before = pass.code.raw.size();
        session.run_block(script);
        const bool is_excused = script.back().comment_text().find("luamc-ok") != std::string_view::npos;
        if (stage != every_stage && pass.code.raw.size() != bytes_before && !is_excused)
            pass.reporter.warn("luamc", "this script emits bytes in one pass only; write 'lua allpass'");
    });
}

void refuse_endlua(Pass& /*pass*/, Arguments& /*arguments*/) { throw Fault{"this 'endlua' has no 'lua'"}; }

void include_script(Pass& pass, Arguments& arguments) {
    const FileName file = arguments.file_name();
    arguments.finish();
    const fs::path path = find_input(pass, file);
    require_reach(pass.work.options, path, pass.work.options.include_folders);
    const SourceFile& source = pass.work.files.source(path);
    run_in_stage(pass, 1, [&source](lua::Session& session) { session.run_file(source); });
}

// After an error there are no outputs for the program to work on.
void run_program(Pass& pass, Arguments& arguments) {
    std::string command = arguments.file_name().name;
    if (arguments.comma()) command += ' ' + arguments.raw_text().name;
    arguments.finish();
    pass.work.schedule.require_rounds();
    if (pass.work.schedule.stage() == Schedule::last_stage && pass.reporter.error_count() == 0)
        run_command(pass, command);
}

constexpr Directive script_table[]{
    {"lua", run_script, Role::opens_script},
    {"endlua", refuse_endlua, Role::closes_script},
    {"includelua", include_script},
    {"shellexec", run_program},
};

}  // namespace

std::span<const Directive> script_directives() { return script_table; }

void lua::begin_pass(Pass& pass) {
    Workspace& work = pass.work;
    if (work.schedule.stage() == 1) {
        work.lua.reset();
        work.overlay.discard_drafts();
    }
    if (work.lua) work.lua->begin_pass(pass);
}

void lua::end_pass(Pass& pass) {
    if (pass.work.lua) pass.work.lua->end_pass();
}

void lua::finish(Pass& pass, Result& result) {
    if (!pass.work.lua) return;
    result.printed = std::move(pass.work.lua->standard_output);
    result.display = std::move(pass.work.lua->standard_error);
    pass.work.lua.reset();
}

}  // namespace vft::assembler
