// Lua's functions for files, each given the place that the guard and the overlay choose.
#include <cerrno>

#include "assembler/disk/programs.hpp"
#include "assembler/disk/trust.hpp"
#include "assembler/lua/session.hpp"
#include "base/text/text.hpp"

namespace vft::assembler::lua {
namespace {

// A name is taken from the working folder, in any letter case and with either slash.
fs::path reach(Call& call, std::string_view written) {
    Pass& pass = call.pass;
    const std::string name(written.substr(0, written.find('\0')));
    pass.spend(limits::steps_for_a_file + name.size());
    const fs::path& folder = pass.work.options.working_folder;
    const fs::path as_written = folder / path_with_slashes(name);
    fs::path path = find_file(folder, name).value_or(as_written);
    require_reach(pass.work.options, path);
    show_outputs(pass, as_written.lexically_normal());
    return path;
}

std::string_view name_in(Call& call, int argument) {
    luaL_checkstring(call.lua, argument);
    return call.text(argument);
}

bool exists_now(Call& call, const fs::path& path) {
    std::error_code absent;
    return fs::is_regular_file(call.pass.work.overlay.place_of(path), absent);
}

void redirect_reading(Call& call) { call.replace(1, path_to_utf8(place_to_read(call, 1))); }

void redirect_change(Call& call, int argument) {
    call.replace(argument,
                 path_to_utf8(call.pass.work.overlay.place_to_change(reach(call, name_in(call, argument)))));
}

int open_file(Call& call) {
    const std::string_view mode = call.text(2, "r");
    mode.find_first_of("wa+") != std::string_view::npos ? redirect_change(call, 1) : redirect_reading(call);
    return call.call_original();
}

// These also take an open file, or nothing.
int read_named_file(Call& call) {
    if (lua_isstring(call.lua, 1) != 0) redirect_reading(call);
    return call.call_original();
}

int write_named_file(Call& call) {
    if (lua_isstring(call.lua, 1) != 0) redirect_change(call, 1);
    return call.call_original();
}

// As Lua's own functions answer, but without the name of a draft.
int give_no_such_file(Call& call) {
    errno = ENOENT;
    return luaL_fileresult(call.lua, 0, lua_tostring(call.lua, 1));
}

// Removes the file, or with a second name renames it.
template <int Names>
int take_file_away(Call& call) {
    const fs::path path = reach(call, name_in(call, 1));
    if (!call.pass.work.options.is_trusted && !exists_now(call, path)) return give_no_such_file(call);
    for (int name = 1; name <= Names; ++name) redirect_change(call, name);
    return call.call_original();
}

// What goes to the standard streams is kept for the end, when it is known which round was the last.
int write_values(Call& call, const luaL_Stream& stream, int first) {
    lua_State* const lua = call.lua;
    std::string* const kept = stream.closef == nullptr ? nullptr
                              : stream.f == stdout     ? &call.session.standard_output
                              : stream.f == stderr     ? &call.session.standard_error
                                                       : nullptr;
    for (int n = first; n <= lua_gettop(lua); ++n) {
        call.pass.spend(1 + (lua_type(lua, n) == LUA_TSTRING ? lua_rawlen(lua, n) / 8 : 0));
        if (kept != nullptr) kept->append(name_in(call, n));
    }
    return kept != nullptr ? 0 : call.call_original();
}

int write_to_file(Call& call) {
    if (const int results =
            write_values(call, *static_cast<luaL_Stream*>(luaL_checkudata(call.lua, 1, LUA_FILEHANDLE)), 2))
        return results;
    lua_settop(call.lua, 1);
    return 1;
}

int write_to_output(Call& call) {
    constexpr const char* current_output = "_IO_output";
    lua_getfield(call.lua, LUA_REGISTRYINDEX, current_output);
    const auto& stream = *static_cast<luaL_Stream*>(lua_touserdata(call.lua, -1));
    lua_pop(call.lua, 1);
    if (const int results = write_values(call, stream, 1)) return results;
    lua_getfield(call.lua, LUA_REGISTRYINDEX, current_output);
    return 1;
}

int print_values(Call& call) {
    std::string& output = call.session.standard_output;
    for (int n = 1; n <= lua_gettop(call.lua); ++n) {
        luaL_tolstring(call.lua, n, nullptr);
        call.pass.spend(1 + call.text(-1).size() / 8);
        output.append(n > 1 ? "\t" : "").append(call.text(-1));
        lua_pop(call.lua, 1);
    }
    output += '\n';
    return 0;
}

// Pushes its function or, giving false, a message.
bool load_script(Call& call, const fs::path& path) {
    if (exists_now(call, path))
        return call.session.chunks.load_file(call.lua, call.pass.work.files.source(path));
    call.give_text("cannot open " + path_to_utf8(path));
    return false;
}

int load_file(Call& call) {
    constexpr int environment = 3;
    const bool has_environment = !lua_isnone(call.lua, environment);
    if (!load_script(call, reach(call, name_in(call, 1)))) {
        lua_pushnil(call.lua);
        lua_insert(call.lua, -2);
        return 2;
    }
    if (has_environment) {
        lua_pushvalue(call.lua, environment);
        lua_setupvalue(call.lua, -2, 1);
    }
    return 1;
}

int do_file(Call& call) {
    lua_settop(call.lua, 1);
    if (!load_script(call, reach(call, name_in(call, 1)))) lua_error(call.lua);
    lua_call(call.lua, 0, LUA_MULTRET);
    return lua_gettop(call.lua) - 1;
}

// For require: gives the function of a module and its file, or else where it was sought.
int find_module(Call& call) {
    lua_State* const lua = call.lua;
    const std::string module = luaL_gsub(lua, luaL_checkstring(lua, 1), ".", "/");
    luaL_getsubtable(lua, LUA_REGISTRYINDEX, LUA_LOADED_TABLE);
    luaL_getsubtable(lua, -1, LUA_LOADLIBNAME);
    lua_getfield(lua, -1, "path");
    const std::string names = luaL_gsub(lua, luaL_checkstring(lua, -1), "?", module.c_str());
    std::vector<std::string> tried;
    for (const std::string_view name : split(names, ';')) {
        const fs::path path = reach(call, name);
        tried.push_back("no file '" + std::string(name) + "'");
        if (!exists_now(call, path)) continue;
        if (!load_script(call, path)) lua_error(lua);
        return 1 + call.give_text(name);
    }
    return call.give_text(join(tried, "\n\t"));
}

constexpr Binding global_file_calls[]{{"print", print_values}, {"loadfile", load_file}, {"dofile", do_file}};
constexpr Binding io_file_calls[]{{"open", open_file},
                                  {"lines input", read_named_file},
                                  {"output", write_named_file},
                                  {"write", write_to_output}};
constexpr Binding os_file_calls[]{{"remove", take_file_away<1>}, {"rename", take_file_away<2>}};
constexpr Binding file_methods[]{{"write", write_to_file}};
constexpr Binding module_finders[]{{"find", find_module}};

void replace_module_finders(lua_State* lua, const Options& options) {
    lua_getglobal(lua, LUA_LOADLIBNAME);
    if (!options.is_trusted) {
        lua_pushliteral(lua, "./?.lua;./?/init.lua");
        lua_setfield(lua, -2, "path");
    }
    // The first looks among the modules that are built in, and the others would load machine code.
    lua_getfield(lua, -1, "searchers");
    lua_newtable(lua);
    install(lua, module_finders);
    lua_getfield(lua, -1, "find");
    lua_rawseti(lua, -3, 2);
    for (const int place : {4, 3}) {
        lua_pushnil(lua);
        lua_rawseti(lua, -3, place);
    }
    lua_pop(lua, 3);
}

}  // namespace

fs::path place_to_read(Call& call, int argument) {
    const fs::path path = reach(call, name_in(call, argument));
    if (exists_now(call, path)) call.pass.work.files.depend_on(path);
    return call.pass.work.overlay.place_of(path);
}

void install_script_files(lua_State* lua, const Options& options) {
    install(lua, LUA_GNAME, global_file_calls);
    install(lua, LUA_IOLIBNAME, io_file_calls);
    install(lua, LUA_OSLIBNAME, os_file_calls);
    replace_module_finders(lua, options);

    // A script that could change this table could give files a finaliser.
    luaL_getmetatable(lua, LUA_FILEHANDLE);
    lua_pushboolean(lua, 0);
    lua_setfield(lua, -2, "__metatable");
    lua_getfield(lua, -1, "__index");
    install(lua, file_methods);

    // Nobody would see a prompt, so standard input is closed.
    lua_getglobal(lua, LUA_IOLIBNAME);
    lua_getfield(lua, -1, "stdin");
    static_cast<luaL_Stream*>(lua_touserdata(lua, -1))->closef = nullptr;
    lua_pop(lua, 4);
}

}  // namespace vft::assembler::lua
