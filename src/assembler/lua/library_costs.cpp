// The functions of Lua's libraries that can work for long with no instruction and no new memory. They pay
// first.
#include <bit>

#include "assembler/lua/pattern_cost.hpp"
#include "assembler/lua/session.hpp"

namespace vft::assembler::lua {
namespace {

// An argument of the wrong kind costs nothing, and the function itself refuses it.
lua_Integer integer_at(const Call& call, int argument, lua_Integer usual) {
    return call.has(argument) ? lua_tointeger(call.lua, argument) : usual;
}

lua_Integer length_at(const Call& call, int argument) {
    const int type = lua_type(call.lua, argument);
    return type == LUA_TTABLE || type == LUA_TSTRING ? luaL_len(call.lua, argument) : 0;
}

// For the items from `first` to `last`, of which so many make a step.
int pay_and_call(Call& call, lua_Integer first, lua_Integer last, lua_Unsigned in_a_step) {
    if (last > first) {
        const lua_Unsigned items = static_cast<lua_Unsigned>(last) - static_cast<lua_Unsigned>(first);
        call.pass.spend(std::min<lua_Unsigned>(items / in_a_step, INT32_MAX));
    }
    return call.call_original();
}

constexpr lua_Unsigned items_in_a_step = 8;
constexpr lua_Unsigned bytes_in_a_step = 32;

int repeat_string(Call& call) { return pay_and_call(call, 0, integer_at(call, 2, 0), bytes_in_a_step); }
int scan_string(Call& call) {
    return pay_and_call(call, 0, lua_type(call.lua, 1) == LUA_TSTRING ? length_at(call, 1) : 0,
                        bytes_in_a_step);
}

int move_items(Call& call) {
    return pay_and_call(call, integer_at(call, 2, 0), integer_at(call, 3, 0), items_in_a_step);
}

template <int ArgumentsWithPlace>
int shift_items(Call& call) {
    if (lua_gettop(call.lua) < ArgumentsWithPlace) return call.call_original();
    return pay_and_call(call, integer_at(call, 2, 0), length_at(call, 1), items_in_a_step);
}

int join_items(Call& call) {
    return pay_and_call(call, integer_at(call, 3, 1), integer_at(call, 4, length_at(call, 1)),
                        items_in_a_step);
}

int sort_items(Call& call) {
    const auto count = static_cast<std::uint32_t>(std::clamp<lua_Integer>(length_at(call, 1), 0, INT32_MAX));
    return pay_and_call(call, 0, lua_Integer{count} * std::bit_width(count), 2);
}

// Its results fit on the stack, so the work is small enough to pay for afterwards.
int unpack_values(Call& call) {
    const int results = call.call_original();
    call.pass.spend(results / items_in_a_step);
    return results;
}

int collect_garbage(Call& call) {
    const lua_Integer kilobytes = call.text(1) == "count" ? 0 : lua_gc(call.lua, LUA_GCCOUNT);
    return pay_and_call(call, 0, 8 * kilobytes, 1);
}

// `start` is the argument that says where in the text to begin.
int search(Call& call, Search how, int start) {
    const std::string_view text = call.text(1);
    const lua_Integer size = std::ssize(text);
    const lua_Integer first = start != 0 ? integer_at(call, start, 1) : 1;
    how.from = first > 0 ? first - 1 : first == 0 ? 0 : std::max<lua_Integer>(size + first, 0);
    pay_for_search(call.pass.work.budget, text, call.text(2), how);
    return call.call_original();
}

constexpr Binding costly_globals[]{{"collectgarbage", collect_garbage}, {"tonumber", scan_string}};
constexpr Binding costly_utf8[]{{"len", scan_string}, {"codepoint", unpack_values}};
constexpr Binding costly_strings[]{
    {"rep", repeat_string},
    {"pack packsize unpack format", scan_string},
    {"byte", unpack_values},
    {"find", [](Call& call) { return search(call, {.is_plain = lua_toboolean(call.lua, 4) != 0}, 3); }},
    {"match", [](Call& call) { return search(call, {}, 3); }},
    {"gmatch", [](Call& call) { return search(call, {.most_matches = INT64_MAX, .may_anchor = false}, 3); }},
    {"gsub", [](Call& call) { return search(call, {.most_matches = integer_at(call, 4, INT64_MAX)}, 0); }},
};
constexpr Binding costly_tables[]{{"insert", shift_items<3>}, {"remove", shift_items<2>},
                                  {"move", move_items},       {"concat", join_items},
                                  {"sort", sort_items},       {"unpack", unpack_values}};

}  // namespace

void install_library_costs(lua_State* lua) {
    install(lua, LUA_GNAME, costly_globals);
    install(lua, LUA_UTF8LIBNAME, costly_utf8);
    install(lua, LUA_STRLIBNAME, costly_strings);
    install(lua, LUA_TABLIBNAME, costly_tables);
}

}  // namespace vft::assembler::lua
