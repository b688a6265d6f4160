// What is taken from Lua's libraries or changed in them, so that a script cannot get round the guards and the
// count of steps, and gives the same bytes every time.
#include "assembler/disk/programs.hpp"
#include "assembler/disk/trust.hpp"
#include "assembler/lua/session.hpp"

namespace vft::assembler::lua {
namespace {

int start_program(Call& call) {
    if (call.has(1)) prepare_for_program(call.pass);
    return call.has(1) ? call.call_original() : call.give_flag(call.pass.work.options.is_trusted);
}

int name_temporary_file(Call& call) {
    require_trust(call.pass.work.options,
                  "this makes a file outside the source's folder and the current one");
    return call.call_original();
}

int exit_program(Call& call) {
    Session::exit(lua_isboolean(call.lua, 1) ? 1 - lua_toboolean(call.lua, 1) : call.number(1, 0));
}

int tell_time(Call& call) {
    return call.has(1) ? call.call_original() : call.give_number(call.pass.work.options.time);
}

int tell_date(Call& call) {
    const Options& options = call.pass.work.options;
    const std::string format(call.text(1, "%c"));
    call.pass.spend(format.size());
    if (call.has(2)) return call.call_original();
    call.replace(1, options.time_is_local || format.starts_with('!') ? format : '!' + format);
    lua_settop(call.lua, 1);
    lua_pushinteger(call.lua, options.time);
    return call.call_original();
}

// Lua does not check compiled code, which can therefore do anything.
int load_text(Call& call) {
    if (lua_isstring(call.lua, 1) != 0) call.pass.spend(call.text(1).size() / 8);
    call.replace(3, "t");
    return call.call_original();
}

// Lua counts no instruction of a finaliser, so a metatable loses it.
int set_metatable(Call& call) {
    if (lua_istable(call.lua, 2)) {
        lua_pushliteral(call.lua, "__gc");
        lua_pushnil(call.lua);
        lua_rawset(call.lua, 2);
    }
    return call.call_original();
}

constexpr Binding guarded_globals[]{{"load", load_text}, {"setmetatable", set_metatable}};
constexpr Binding guarded_io[]{{"popen", start_program}};
constexpr Binding guarded_os[]{
    {"execute", start_program}, {"tmpname", name_temporary_file},
    {"exit", exit_program},     {"time", tell_time},
    {"date", tell_date},        {"setlocale", [](Call& call) { return call.give_text("C"); }},
};

void keep_only(lua_State* lua, const char* library, std::initializer_list<std::string_view> names) {
    lua_getglobal(lua, library);
    for (lua_pushnil(lua); lua_next(lua, -2) != 0;) {
        lua_pop(lua, 1);
        const char* const name = lua_tostring(lua, -1);
        if (std::count(names.begin(), names.end(), name) != 0) continue;
        lua_pushnil(lua);
        lua_setfield(lua, -3, name);
    }
    lua_pop(lua, 1);
}

void seed_random_numbers(lua_State* lua) {
    lua_getglobal(lua, LUA_MATHLIBNAME);
    lua_getfield(lua, -1, "randomseed");
    lua_pushinteger(lua, 0);
    lua_call(lua, 1, 0);
    lua_pop(lua, 1);
}

}  // namespace

void install_sandbox(lua_State* lua) {
    install(lua, LUA_GNAME, guarded_globals);
    install(lua, LUA_IOLIBNAME, guarded_io);
    install(lua, LUA_OSLIBNAME, guarded_os);
    keep_only(lua, LUA_DBLIBNAME, {"getinfo", "traceback"});
    keep_only(lua, LUA_LOADLIBNAME, {"config", "cpath", "loaded", "path", "preload", "searchers"});
    seed_random_numbers(lua);
}

}  // namespace vft::assembler::lua
