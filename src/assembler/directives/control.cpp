// Directives that emit nothing: defines, options, messages and checks.
#include <fmt/core.h>

#include "assembler/directives/directives.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

Name& name_to_define(Pass& pass, Arguments& arguments, bool may_exist) {
    const std::string_view written = arguments.name("a name to define");
    Name& name = pass.work.names.intern(written);
    pass.spend(8);
    if (name.define == nullptr || may_exist) return name;
    pass.reporter.error(fmt::format("'{}' is defined twice; define+ replaces a define", written), written,
                        {name.define->where});
    throw Fault{};
}

void define_text(Pass& pass, Arguments& arguments) {
    const bool replaces = arguments.take('+');
    Name& name = name_to_define(pass, arguments, replaces);
    pass.substitution.define(name, {arguments.rest(), {}, false, nullptr, pass.at.frame->piece});
}

void define_array(Pass& pass, Arguments& arguments) {
    const bool extends = arguments.take('+');
    Name& name = name_to_define(pass, arguments, extends);
    if (arguments.at_end()) arguments.fail_expecting("the array's items");
    pass.spend(arguments.ahead().size());
    std::vector<std::string_view> items = arguments.text_items();
    if (items.back().empty()) items.pop_back();
    if (!extends)
        return pass.substitution.define(name, {{}, std::move(items), true, nullptr, pass.at.frame->piece});
    if (name.define == nullptr || !name.define->is_array)
        throw Fault{fmt::format("'{}' is not an array", name.text)};
    pass.substitution.extend_array(name, items);
}

void undefine_text(Pass& pass, Arguments& arguments) {
    if (arguments.take('*')) return pass.substitution.undefine_all();
    const std::string_view written = arguments.name("the name of a define");
    Name& name = pass.work.names.intern(written);
    if (name.define == nullptr)
        pass.reporter.warn("undefine", fmt::format("'{}' is not a define", written), written);
    pass.substitution.undefine(name);
}

void set_options(Pass& pass, Arguments& arguments) {
    Settings& settings = pass.switches.settings;
    pass.spend(8 + arguments.ahead().size());
    for (const std::string_view word : split_words(arguments.rest())) {
        const std::string command = to_lower(word);
        if (command == "push") {
            pass.switches.pushed.push_back(settings);
        } else if (command == "pop") {
            if (pass.switches.pushed.empty()) throw Fault{"this 'opt pop' has no 'opt push'", word};
            settings = pass.switches.pushed.back();
            pass.switches.pushed.pop_back();
        } else if (command == "reset") {
            settings = {.syntax = static_cast<std::uint16_t>(settings.syntax & u16_is_a_name)};
        } else if (command == "liston" || command == "listoff") {
            settings.listing = command == "liston";
        } else if (command == "listall" || command == "listact" || command == "listmc") {
            settings.listed = command == "listall"   ? Listed::all
                              : command == "listact" ? Listed::active
                                                     : Listed::code;
        } else if (!pass.switches.apply(word)) {
            throw Fault{fmt::format("'{}' is not an option that 'opt' can set", word), word};
        }
    }
}

void set_encoding(Pass& pass, Arguments& arguments) {
    const FileName name = arguments.file_name();
    const bool to_dos = equal_ignoring_case(name.name, "dos");
    if (!to_dos && !equal_ignoring_case(name.name, "win"))
        throw Fault{R"(expected "win" or "dos")", name.written};
    std::uint16_t& syntax = pass.switches.settings.syntax;
    syntax = (syntax & ~strings_to_dos) | strings_as_saved | (to_dos ? strings_to_dos : 0);
}

void check_assertion(Pass& pass, Arguments& arguments) {
    const Expression& condition = arguments.expression();
    const Value value = pass.values.evaluate(condition);
    const std::string_view text = arguments.comma() ? arguments.rest() : condition.text;
    if (value.known && value.number == 0)
        pass.reporter.error(fmt::format("assertion failed: {}", text), condition.text);
}

std::string displayed(std::uint32_t number, char format) {
    switch (format) {
        case 'd': return std::to_string(number);
        case 'a': return fmt::format("0x{:04X}, {}", number, number);
        case 'b': return fmt::format("0b{:08b}", number & 0xFF);
        case 'c': return fmt::format("'{}'", static_cast<char>(number));
        default: return fmt::format("0x{:04X}", number);
    }
}

void display_message(Pass& pass, Arguments& arguments) {
    // The text goes to a terminal, not to a Spectrum.
    Arguments items(pass,
                    pass.work.statement(arguments.statement.text, true, arguments.statement.in_column_1,
                                        strings_as_saved | (arguments.statement.syntax & ~strings_to_dos)));
    pass.spend(16 + arguments.rest().size());
    std::string line = "> ";
    char format = 'h';
    do {
        if (items.take('/')) {
            format = "hdabclt"[items.choice("h d a b c l t")];
        } else if (const Expression& item = items.expression(); item.is_string()) {
            line += item.nodes[0].string();
        } else {
            line += displayed(static_cast<std::uint32_t>(pass.values.evaluate(item).number),
                              std::exchange(format, 'h'));
        }
    } while (items.comma());
    items.finish();
    pass.display += line + '\n';
}

void open_tstate_check(Pass& pass, Arguments& arguments) {
    pass.spend(8);
    Timing::Check& check = pass.timing.open_checks.emplace_back();
    check = {pass.at.frame->piece, pass.timing.total, {0, false}};
    check.plain = arguments.value();
    if (arguments.comma()) check.taken = arguments.value();
}

void close_tstate_check(Pass& pass, Arguments& /*arguments*/) {
    if (pass.timing.open_checks.empty()) throw Fault{"this 'endtstates' has no 'tstates'"};
    const Timing::Check check = pass.timing.open_checks.back();
    pass.timing.open_checks.pop_back();
    const auto compare = [&](Value promised, std::int64_t counted, std::string_view when) {
        if (!promised.known || promised.number == counted) return;
        pass.reporter.error(
            fmt::format("this code takes {} T-states{}, not {}", counted, when, promised.number), {},
            {check.where, "the count starts here"});
    };
    compare(check.plain, pass.timing.total.plain - check.before.plain, "");
    if (check.taken)
        compare(*check.taken, pass.timing.total.taken - check.before.taken, " with its branches taken");
}

void refuse_unsupported(Pass& /*pass*/, Arguments& arguments) {
    const std::string_view word = arguments.statement.word_text();
    throw Fault{fmt::format("sjasmplus's '{}' is not supported", word), word};
}

constexpr Directive control_table[]{
    {"define", define_text},
    {"defarray", define_array},
    {"undefine", undefine_text},
    {"opt", set_options},
    {"encoding", set_encoding},
    {"assert", check_assertion},
    {"display", display_message},
    {"tstates", open_tstate_check},
    {"endtstates", close_tstate_check},
    {"saveamsdos savecdt savecpcsna savecpr mulub muluw", refuse_unsupported},
};

}  // namespace

std::span<const Directive> control_directives() { return control_table; }

}  // namespace vft::assembler
