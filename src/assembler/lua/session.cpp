#include "assembler/lua/session.hpp"

#include <fmt/core.h>

#include "assembler/macros/expander.hpp"
#include "base/text/text.hpp"

namespace vft::assembler::lua {
namespace {

// A function that the assembler gives to Lua keeps these.
enum Upvalue : int { binding_upvalue = 1, runs_upvalue, original_upvalue };

struct Exit : std::exception {};

Overrun at_line(Overrun overrun, const Piece* line) {
    if (line == nullptr || overrun.where.file != nullptr) return overrun;
    const auto indent = static_cast<std::uint32_t>(skip_blanks(line->text, 0));
    overrun.where = {line->file, line->offset + indent,
                     static_cast<std::uint32_t>(line->offset + line->text.size())};
    return overrun;
}

}  // namespace

std::string_view Call::text(int argument, const char* usual) const {
    std::size_t size = 0;
    const char* const start = luaL_optlstring(lua, argument, usual, &size);
    return {start, size};
}

void Call::replace(int argument, std::string_view text) const {
    lua_settop(lua, std::max(lua_gettop(lua), argument));
    lua_pushlstring(lua, text.data(), text.size());
    lua_replace(lua, argument);
}

int Call::give_nil() const {
    lua_pushnil(lua);
    return 1;
}

int Call::give_flag(bool flag) const {
    lua_pushboolean(lua, flag ? 1 : 0);
    return 1;
}

int Call::give_number(lua_Integer number) const {
    lua_pushinteger(lua, number);
    return 1;
}

int Call::give_text(std::string_view text) const {
    lua_pushlstring(lua, text.data(), text.size());
    return 1;
}

int Call::call_original() const { return lua_tocfunction(lua, lua_upvalueindex(original_upvalue))(lua); }

void install(lua_State* lua, std::span<const Binding> bindings, Runs runs) {
    for (const Binding& binding : bindings) {
        for (const std::string_view word : split_words(binding.names)) {
            const std::string name(word);
            lua_pushlightuserdata(lua, const_cast<Binding*>(&binding));
            lua_pushboolean(lua, runs == Runs::at_its_line ? 1 : 0);
            lua_getfield(lua, -3, name.c_str());
            lua_pushcclosure(lua, Session::dispatch, original_upvalue);
            lua_setfield(lua, -2, name.c_str());
        }
    }
}

void install(lua_State* lua, const char* table, std::span<const Binding> bindings, Runs runs) {
    lua_pushglobaltable(lua);
    luaL_getsubtable(lua, -1, table);
    install(lua, bindings, runs);
    lua_pop(lua, 2);
}

Session::Session(Pass& pass)
    : chunks(pass.work.arena, pass.work.budget), meter_(pass.work.budget, count_work), pass_(&pass) {
    lua_State* const lua = meter_.state();
    *static_cast<Session**>(lua_getextraspace(lua)) = this;
    luaL_openlibs(lua);
    install_sandbox(lua);
    install_script_files(lua, pass.work.options);
    install_library_costs(lua);
    install_assembler_calls(lua);
}

void Session::begin_pass(Pass& pass) {
    pass_ = &pass;
    for (Diagnostic& diagnostic : lasting_) pass.reporter.add(std::move(diagnostic));
    pass.reporter.make_lasting(0);
    has_lost_script_ = pass.reporter.error_count() > 0;
    if (has_lost_script_) pass.reporter.source_was_lost();
}

void Session::exit(lua_Integer status) {
    if (status != 0) throw Overrun{fmt::format("the script has ended the run, with status {}", status)};
    throw Exit();
}

// Lua's own errors are exceptions too, and pass through. One of ours must not, or a pcall would swallow it.
template <typename Action>
int Session::halting_on_failure(lua_State* lua, Action action) {
    try {
        if (!failure_) return action();
    } catch (const Overrun& overrun) {
        failure_ = std::make_exception_ptr(overrun);  // in case there is no memory to find its line
        failure_ = std::make_exception_ptr(at_line(overrun, chunks.running_line(lua)));
    } catch (const Fault& fault) {
        failure_ = std::make_exception_ptr(at_line({fault.message}, chunks.running_line(lua)));
    } catch (const Aborted&) {
        failure_ = std::current_exception();
    } catch (const std::exception&) {
        failure_ = std::current_exception();
    }
    meter_.halt(lua);
    return 0;
}

void Session::count_work(lua_State* lua, lua_Debug* /*event*/) {
    Session& session = of(lua);
    session.halting_on_failure(lua, [&session] {
        session.meter_.pay_for_instructions();
        return 0;
    });
}

int Session::call_at_its_line(const Binding& binding, Call& call) {
    constexpr std::size_t steps_for_a_call = 4;
    Frame& frame = *pass_->at.frame;
    const Piece* const line = chunks.running_line(call.lua);
    const Meanwhile piece(frame.piece, line != nullptr ? line : &frame.script.front());
    const Meanwhile statement(frame.statement, nullptr);
    const Meanwhile caller(caller_, call.lua);
    pass_->spend(steps_for_a_call);
    try {
        return binding.run(call);
    } catch (const Fault& fault) {
        pass_->reporter.error(fault.message, fault.part);
        pass_->spend(limits::steps_for_a_fault);
        return call.give_number(0);
    }
}

int Session::dispatch(lua_State* lua) {
    Session& session = of(lua);
    const auto& binding =
        *static_cast<const Binding*>(lua_touserdata(lua, lua_upvalueindex(binding_upvalue)));
    return session.halting_on_failure(lua, [&] {
        Call call{lua, session, *session.pass_};
        const bool has_line = lua_toboolean(lua, lua_upvalueindex(runs_upvalue)) != 0;
        return has_line ? session.call_at_its_line(binding, call) : binding.run(call);
    });
}

void Session::report_error(lua_State* thread, bool was_running) {
    constexpr std::size_t most_callers = 6;
    Reporter& reporter = pass_->reporter;
    reporter.source_was_lost();
    if (std::exchange(has_lost_script_, true) && was_running) return;

    std::string_view message = lua_status(thread) == LUA_YIELD ? "attempt to yield from outside a coroutine"
                               : lua_isstring(thread, -1) != 0
                                   ? lua_tostring(thread, -1)
                                   : "the script has raised an error that is not a string";
    std::vector<const Piece*> lines = chunks.running_lines(thread, most_callers);
    // A message may be passed on by several functions, and gain the place of each.
    while (const Piece* named = chunks.take_place(message)) {
        const auto running = std::find(lines.begin(), lines.end(), named);
        running != lines.end() ? lines.erase(lines.begin(), running) : lines.insert(lines.begin(), named);
    }
    Frame& frame = *pass_->at.frame;
    const Meanwhile piece(frame.piece, lines.empty() ? &frame.script.front() : lines.front());
    // The callers of a function say where a block was, but not where a file was included.
    const Meanwhile script(
        frame.script, lines.size() > 1 && frame.script.size() > 1 ? frame.script.first(0) : frame.script);
    Diagnostic error = reporter.describe(Severity::error, std::string(message));
    for (std::size_t n = lines.size(); n-- > 1;)
        error.notes.insert(error.notes.begin(),
                           {Severity::note, lines[n]->location(), "called from here", {}});
    reporter.add_once(std::move(error));
}

// A script has a thread of its own, whose stack still shows where it was after an error of any kind.
template <typename Load>
void Session::run(std::span<const Piece> script, Load load) {
    Frame& frame = *pass_->at.frame;
    const Meanwhile in_script(frame.script, script);
    const Meanwhile piece(frame.piece, &script.back());
    const Meanwhile statement(frame.statement, nullptr);
    const Meanwhile lenient(meter_.is_strict, false);
    lua_State* const owner = caller_ != nullptr ? caller_ : meter_.state();
    lua_State* const thread = lua_newthread(owner);
    const int anchor = luaL_ref(owner, LUA_REGISTRYINDEX);

    const bool has_loaded = load(thread);
    int status = LUA_ERRSYNTAX;
    if (int results = 0; has_loaded) {
        const Meanwhile strict(meter_.is_strict, true);
        status = lua_resume(thread, caller_, 0, &results);
    }
    try {
        if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
        meter_.pay_for_memory();
        if (status == LUA_ERRMEM)
            throw Overrun{fmt::format("the scripts and the source take over {} MB",
                                      pass_->work.options.max_bytes >> 20)};
        if (status != LUA_OK) report_error(thread, has_loaded);
    } catch (const Overrun& overrun) {
        throw at_line(overrun, chunks.running_line(thread));
    } catch (const Exit&) {
        pass_->at.ended = true;
    }
    luaL_unref(owner, LUA_REGISTRYINDEX, anchor);
}

void Session::run_block(std::span<const Piece> script) {
    run(script, [&](lua_State* thread) { return chunks.load_block(thread, script); });
}

void Session::run_file(const SourceFile& file) {
    run({pass_->at.frame->piece, 1}, [&](lua_State* thread) { return chunks.load_file(thread, file); });
}

}  // namespace vft::assembler::lua
