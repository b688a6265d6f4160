// The tables sj and zx, through which a script works the assembler.
#include <fmt/core.h>

#include "assembler/disk/programs.hpp"
#include "assembler/disk/trust.hpp"
#include "assembler/lua/session.hpp"
#include "assembler/macros/expander.hpp"
#include "assembler/syntax/arguments.hpp"
#include "base/text/text.hpp"

namespace vft::assembler::lua {
namespace {

// Many calls are a directive by another name. No macro or define stands in its way.
bool run_directive(Call& call, const std::string& text) {
    return run_generated(call.pass, " @" + text, true, Substitutes::no);
}

std::string in_quotes(std::string_view name) {
    std::string text = "\"";
    for (const char c : name) text += c == '"' ? std::string_view(R"("..'"'..")") : std::string_view(&c, 1);
    return text + '"';
}

int assemble_lines(Call& call, std::string_view text) {
    call.pass.spend(text.size() / 8);
    if (text.find_first_of(":;/>\r\n") == std::string_view::npos) {
        run_generated(call.pass, trim_end(text), true, Substitutes::yes);
        return 0;
    }
    const SourceFile lines("", text);
    if (lines.text().size() > limits::written_line)
        throw Overrun{fmt::format("this is more than {} MB of source", limits::written_line >> 20)};
    for (const Piece& piece : cut_into_pieces(lines, {}, call.pass.work.arena, call.pass.work.budget).pieces)
        run_generated(call.pass, piece.text, piece.in_column_1, Substitutes::yes);
    return 0;
}

int parse_line(Call& call) { return assemble_lines(call, call.text(1)); }
int parse_code(Call& call) { return assemble_lines(call, ' ' + std::string(call.text(1))); }

// What is no expression counts as 0, and sjasmplus takes such a source.
int give_value(Call& call, std::string_view text) {
    Pass& pass = call.pass;
    const Expression* expression = nullptr;
    try {
        expression = &Arguments(pass, pass.statement(fmt::format("= {}", text))).expression();
    } catch (const Fault& fault) {
        pass.reporter.warn("luacalc", fmt::format("'{}' counts as 0: {}", text, fault.message));
        pass.spend(limits::steps_for_a_fault);
        return call.give_number(0);
    }
    pass.at.here = pass.code.address();
    return call.give_number(pass.values.evaluate(*expression).number);
}

int calculate(Call& call) {
    const std::string_view text = trim(call.text(1));
    return text.empty() ? call.give_number(0)
                        : give_value(call, call.pass.substitution.apply(text, false).text);
}

// `marks` may stand before its first letter.
bool is_name(std::string_view text, std::string_view marks) {
    const std::size_t first = text.find_first_not_of(marks);
    return first <= 2 && starts_name(text[first]) && std::all_of(text.begin(), text.end(), continues_name);
}

int get_label(Call& call) {
    luaL_checkany(call.lua, 1);
    const std::string_view name = trim(call.text(1));
    return is_name(name, "@.") ? give_value(call, name) : call.give_number(-1);
}

int insert_label(Call& call) {
    Pass& pass = call.pass;
    const std::string_view name = trim(call.text(1));
    const SymbolValue value = pass.labels.constant_value({call.number(2)});
    if (!is_name(name, "@!.")) return call.give_flag(false);
    pass.spend(name.size() / 8);
    Name& full = pass.symbols.full_name(pass.work.names.intern(name), true);
    const SymbolKind kind =
        full.symbol.kind == SymbolKind::variable ? SymbolKind::variable : SymbolKind::label;
    return call.give_flag(pass.symbols.may_define(full, kind) && pass.labels.define(full, value, kind));
}

int get_define(Call& call) {
    call.pass.spend(call.text(1).size() / 32);
    const Name* name = call.pass.work.names.find(call.text(1));
    if (name != nullptr && name->argument != nullptr && lua_toboolean(call.lua, 2) != 0)
        return call.give_text(*name->argument);
    if (name == nullptr || name->define == nullptr) return call.give_nil();
    return call.give_text(name->define->compute != nullptr ? name->define->compute(call.pass)
                                                           : name->define->text);
}

int insert_define(Call& call) {
    Pass& pass = call.pass;
    const std::string_view written = trim(call.text(1));
    if (!is_name(written, "")) return call.give_flag(false);
    pass.spend(8 + (written.size() + call.text(2).size()) / 8);
    Name& name = pass.work.names.intern(written);
    const bool is_new = name.define == nullptr;
    pass.substitution.define(
        name, {pass.work.arena.copy_text(call.text(2)), {}, false, nullptr, pass.at.frame->piece});
    return call.give_flag(is_new);
}

int get_modules(Call& call) {
    const std::string_view path = call.pass.symbols.module();
    return call.give_text(path.substr(0, path.rfind('.')));
}

// It is told even if the script says it in an early pass only.
template <Severity Kind>
int tell_user(Call& call) {
    Reporter& reporter = call.pass.reporter;
    std::string message(call.text(1, "no message"));
    if (call.has(2)) message.append(": ").append(call.text(2));
    call.pass.spend(message.size() / 8);
    const std::size_t mark = reporter.mark();
    reporter.add_once(reporter.describe(
        call.pass.switches.settings.warnings_are_errors ? Severity::error : Kind, std::move(message)));
    reporter.make_lasting(mark);
    return 0;
}

int exit_assembler(Call& call) { Session::exit(call.number(1, 1)); }

template <std::size_t Size>
int add_bytes(Call& call) {
    const auto value = static_cast<unsigned>(call.number(1));
    const std::array bytes{low_byte(value), high_byte(value)};
    call.pass.code.emit({bytes.data(), Size});
    return 0;
}

template <int Size>
int get_bytes(Call& call) {
    const std::int32_t address = call.number(1);
    if (address < 0 || address > address_space - Size)
        throw Fault{fmt::format("there is no memory at {}", address)};
    Device& device = call.pass.code.required_device();
    return call.give_number(make_word(Size == 2 ? device.at(address + 1) : 0, device.at(address)));
}

int get_device(Call& call) { return call.give_text(to_upper(call.pass.code.device().model.name)); }

int set_device(Call& call) {
    const std::string_view name = call.text(1, "NONE");
    try {
        call.pass.devices.model_named(name);
    } catch (const Fault&) {
        run_directive(call, "device none");
        return call.give_flag(false);
    }
    return call.give_flag(run_directive(call, fmt::format("device {},{}", name, call.number(2, 0))));
}

int set_paging(Call& call, std::string_view directive) {
    return call.give_flag(run_directive(call, fmt::format("{} {}", directive, call.number(1))) &&
                          call.pass.code.has_device());
}

int get_page_at(Call& call) {
    constexpr int no_device = 0x7F00, no_such_address = 0x7F80;
    const Emitter& code = call.pass.code;
    const std::int32_t address = call.number(1, code.address());
    if (!code.has_device()) return call.give_number(no_device);
    return call.give_number(address < 0 || address >= address_space ? no_such_address
                                                                    : code.page_at(address));
}

int file_exists(Call& call) {
    std::error_code absent;
    return call.give_flag(call.has(1) && fs::is_regular_file(place_to_read(call, 1), absent));
}

int shell_execute(Call& call) {
    run_command(call.pass, std::string(call.text(1)));
    return 0;
}

// The first argument names the file, and `more` is the rest of the directive.
int save_file(Call& call, std::string_view directive, const std::string& more) {
    const std::string name(call.text(1));
    require_reach(call.pass.work.options, call.pass.outputs.path_of({name}));
    return call.give_flag(run_directive(call, fmt::format("{} {},{}", directive, in_quotes(name), more)));
}

int add_to_disk(Call& call) {
    return save_file(
        call, "savetrd",
        fmt::format("{}{},{},{},{}", lua_toboolean(call.lua, 6) != 0 ? "|" : "", in_quotes(call.text(2)),
                    call.number(3), call.number(4), call.number(5, -1)));
}

std::optional<lua_Integer> variable(const Pass& pass, std::string_view name) {
    if (name == "current_address") return pass.code.address();
    if (name == "pass") return pass.work.schedule.stage();
    if (name == "error_count") return pass.reporter.error_count();
    if (name == "warning_count") return pass.reporter.warning_count();
    return std::nullopt;
}

std::string_view key_of(const Call& call) { return lua_type(call.lua, 2) == LUA_TSTRING ? call.text(2) : ""; }

int read_variable(Call& call) {
    const std::optional<lua_Integer> value = variable(call.pass, key_of(call));
    return value ? call.give_number(*value) : call.give_nil();
}

int write_variable(Call& call) {
    luaL_checktype(call.lua, 1, LUA_TTABLE);
    lua_settop(call.lua, 3);
    if (key_of(call) == "current_address") {
        run_directive(call, fmt::format("org {}", call.number(3)));
    } else if (variable(call.pass, key_of(call))) {
        luaL_error(call.lua, "sj.%s cannot be set", lua_tostring(call.lua, 2));
    } else {
        lua_rawset(call.lua, 1);
    }
    return 0;
}

constexpr Binding short_calls[]{{"_c", calculate}, {"_pc", parse_code}, {"_pl", parse_line}};
constexpr Binding sj_variables[]{{"__index", read_variable}, {"__newindex", write_variable}};

// The names that end in _i are sjasmplus's inner ones, which some sources use.
constexpr Binding sj_calls[]{
    {"calc", calculate},
    {"parse_code", parse_code},
    {"parse_line", parse_line},
    {"get_label", get_label},
    {"insert_label", insert_label},
    {"insert_define insert_define_i", insert_define},
    {"get_modules", get_modules},
    {"error error_i", tell_user<Severity::error>},
    {"warning warning_i", tell_user<Severity::warning>},
    {"exit exit_i", exit_assembler},
    {"add_byte", add_bytes<1>},
    {"add_word", add_bytes<2>},
    {"get_byte", get_bytes<1>},
    {"get_word", get_bytes<2>},
    {"get_device", get_device},
    {"set_device set_device_i", set_device},
    {"set_page", [](Call& call) { return set_paging(call, "page"); }},
    {"set_slot", [](Call& call) { return set_paging(call, "slot"); }},
    {"get_page_at get_page_at_i", get_page_at},
    {"file_exists", file_exists},
    {"shellexec", shell_execute},
};

// __LINE__ is that of the endlua here, as in sjasmplus.
constexpr Binding sj_calls_of_the_block[]{{"get_define", get_define}};

constexpr Binding zx_calls[]{
    {"trdimage_create trdimage_create_i",
     [](Call& call) { return save_file(call, "emptytrd", in_quotes(call.text(2))); }},
    {"trdimage_add_file trdimage_add_file_i", add_to_disk},
    {"save_snapshot_sna",
     [](Call& call) { return save_file(call, "savesna", std::to_string(call.number(2))); }},
};

}  // namespace

void install_assembler_calls(lua_State* lua) {
    install(lua, LUA_GNAME, short_calls, Runs::at_its_line);
    install(lua, "zx", zx_calls, Runs::at_its_line);
    install(lua, "sj", sj_calls, Runs::at_its_line);
    install(lua, "sj", sj_calls_of_the_block);
    lua_getglobal(lua, "sj");
    lua_newtable(lua);
    install(lua, sj_variables, Runs::at_its_line);
    lua_setmetatable(lua, -2);
    lua_pop(lua, 1);
}

}  // namespace vft::assembler::lua
