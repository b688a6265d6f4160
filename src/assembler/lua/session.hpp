// Lua for one round of three passes: it runs scripts, reports their errors, and carries their calls to the
// assembler.
#pragma once

#include <exception>

#include "assembler/lua/chunks.hpp"
#include "assembler/pass.hpp"

namespace vft::assembler::lua {

class Session;

// Gives a variable a value for as long as this lives.
template <typename T>
class Meanwhile {
public:
    Meanwhile(T& variable, std::type_identity_t<T> value)
        : variable_(variable), before_(std::exchange(variable, value)) {}
    ~Meanwhile() { variable_ = before_; }
    Meanwhile(const Meanwhile&) = delete;
    Meanwhile& operator=(const Meanwhile&) = delete;

private:
    T& variable_;
    T before_;
};

// A call from a script. Arguments count from 1, and a wrong one is an error in Lua.
struct Call {
    lua_State* lua;
    Session& session;
    Pass& pass;

    bool has(int argument) const { return !lua_isnoneornil(lua, argument); }
    std::string_view text(int argument, const char* usual = "") const;
    std::int32_t number(int argument) const {
        return static_cast<std::int32_t>(luaL_checkinteger(lua, argument));
    }
    std::int32_t number(int argument, std::int32_t usual) const {
        return has(argument) ? number(argument) : usual;
    }
    void replace(int argument, std::string_view text) const;

    // These give the count of results.
    int give_nil() const;
    int give_flag(bool flag) const;
    int give_number(lua_Integer number) const;
    int give_text(std::string_view text) const;
    int call_original() const;  // the function of Lua's own that this one stands in for
};

struct Binding {
    std::string_view names;  // separated by blanks
    int (*run)(Call& call);
};

// A function that is `at_its_line` runs as a statement would at the line that calls it.
enum class Runs : bool { anywhere, at_its_line };
// Puts the functions into the table on top of the stack, or into a global one.
void install(lua_State* lua, std::span<const Binding> bindings, Runs runs = Runs::anywhere);
void install(lua_State* lua, const char* table, std::span<const Binding> bindings,
             Runs runs = Runs::anywhere);

// Each sets up a fresh state, in the file of that name.
void install_sandbox(lua_State* lua);
void install_script_files(lua_State* lua, const Options& options);
void install_library_costs(lua_State* lua);
void install_assembler_calls(lua_State* lua);

// Where the file is that an argument names, which becomes a dependency. One out of reach is an Overrun.
fs::path place_to_read(Call& call, int argument);

class Session {
public:
    explicit Session(Pass& pass);

    void begin_pass(Pass& pass);
    void end_pass() { lasting_ = pass_->reporter.lasting(); }

    // In the current frame. An error in the script is reported.
    void run_block(std::span<const Piece> script);
    void run_file(const SourceFile& file);

    // Status 0 ends the source there, as `end` does. Any other is an error that ends the run.
    [[noreturn]] static void exit(lua_Integer status);

    static int dispatch(lua_State* lua);

    Chunks chunks;
    std::string standard_output;
    std::string standard_error;

private:
    static Session& of(lua_State* lua) { return **static_cast<Session**>(lua_getextraspace(lua)); }
    static void count_work(lua_State* lua, lua_Debug* event);

    template <typename Load>
    void run(std::span<const Piece> script, Load load);
    template <typename Action>
    int halting_on_failure(lua_State* lua, Action action);
    int call_at_its_line(const Binding& binding, Call& call);
    void report_error(lua_State* thread, bool was_running);

    Meter meter_;
    Pass* pass_;
    lua_State* caller_ = nullptr;  // the thread whose call the assembler is serving
    std::exception_ptr failure_;   // it has halted the script, and is thrown once Lua has unwound
    std::vector<Diagnostic> lasting_;
    bool has_lost_script_ = false;  // to an error, so the next may lack what that one would have defined
};

}  // namespace vft::assembler::lua
