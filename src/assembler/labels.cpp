// Defining symbols: labels, constants, variables and modules.
#include <fmt/core.h>

#include "assembler/directives.hpp"
#include "assembler/literals.hpp"

namespace vft::assembler {
namespace {

void check_label(const Statement& statement) {
    const std::string_view label = statement.label_text();
    const std::size_t first = label.find_first_not_of("@!");
    if (first <= 2 && (starts_name(label[first]) || label[first] == '.')) return;
    throw Fault{fmt::format("'{}' is not a label: a name starts with a letter, '_' or '.'", label), label};
}

bool is_local(std::string_view label) { return label.substr(label.find_first_not_of("@!")).starts_with('.'); }

Name& own_label(Pass& pass, const Statement& statement) {
    if (statement.label == nullptr) {
        throw Fault{fmt::format("'{}' needs a name before it, in column 1", statement.word->text),
                    statement.word_text()};
    }
    check_label(statement);
    pass.stop_measuring(is_local(statement.label->text) ? Boundary::local : Boundary::main);
    return pass.symbols.full_name(*statement.label, true);
}

// A name whose value is malformed is still defined, so that its uses raise no more errors.
template <typename Read>
void assign(Pass& pass, Arguments& arguments, SymbolKind kind, Read read) {
    SymbolValue value = pass.constant_value({0, false});
    try {
        value = read();
    } catch (const Fault& fault) {
        pass.reporter.error(fault.message, fault.part);
        arguments.rest();
    }
    // Only now: a dot label in the value belongs to the label before.
    Name& full = own_label(pass, arguments.statement);
    if (pass.define(full, value, kind, arguments.statement.label_text()) && kind == SymbolKind::constant) {
        pass.record_symbol(full, is_local(arguments.statement.label->text) ? ",+local,+equ" : ",+equ");
    }
}

void define_constant(Pass& pass, Arguments& arguments) {
    assign(pass, arguments, SymbolKind::constant, [&] {
        const Expression& written = arguments.expression();
        SymbolValue value = pass.constant_value(written, pass.evaluate(written));
        value.has_own_page = arguments.comma();
        if (value.has_own_page)
            value.page = static_cast<std::int16_t>(arguments.number(-1, INT16_MAX, "the page"));
        return value;
    });
}

void define_variable(Pass& pass, Arguments& arguments) {
    assign(pass, arguments, SymbolKind::variable, [&] {
        const Expression& written = arguments.expression();
        return pass.constant_value(written, pass.evaluate_so_far(written, "a variable"));
    });
}

void record_module(Pass& pass, std::string_view trait) {
    if (!pass.sld || pass.code.device().is_none()) return;
    const std::string& module = pass.symbols.module();
    pass.sld->add(*pass.frame, -1, pass.code.address(), 'L',
                  fmt::format("{},,,{}", module.substr(0, module.size() - 1), trait));
}

void open_module(Pass& pass, Arguments& arguments) {
    constexpr std::size_t longest_path = 1000;
    const std::string_view name = arguments.name("a module's name");
    if (name.find('.') != std::string_view::npos)
        throw Fault{"a module's name cannot have a dot; nest two modules", name};
    if (pass.symbols.module().size() + name.size() > longest_path)
        throw Fault{"modules nest too deeply", name};
    pass.stop_measuring(Boundary::main, true);
    pass.symbols.enter_module(name);
    pass.open_modules.push_back(pass.frame->piece);
    record_module(pass, "+module");
}

void close_module(Pass& pass, Arguments& /*arguments*/) {
    if (pass.open_modules.empty()) throw Fault{"there is no module to end"};
    pass.stop_measuring(Boundary::main, true);
    record_module(pass, "+endmod");
    pass.symbols.leave_module();
    pass.open_modules.pop_back();
}

void export_symbol(Pass& pass, Arguments& arguments) {
    const Expression& name = arguments.expression();
    if (name.nodes.size() != 1 || name.nodes[0].op != Op::symbol) throw Fault{"expected a symbol", name.text};
    if (pass.outputs.export_file.empty()) {
        pass.outputs.export_file =
            path_from_utf8(pass.frame->source_piece().file->name()).replace_extension(".exp");
    }
    pass.spend(16 + name.text.size());
    pass.outputs.exports +=
        fmt::format("{}: EQU 0x{:08X}\n", name.text, static_cast<std::uint32_t>(pass.evaluate(name).number));
}

constexpr Directive label_table[]{
    {"equ", define_constant, Role::plain, Directive::takes_label},
    {"defl =", define_variable, Role::plain, Directive::takes_label},
    {"module", open_module},
    {"endmodule endmod", close_module},
    {"export", export_symbol},
};

}  // namespace

std::span<const Directive> label_directives() { return label_table; }

SymbolValue Pass::address_value(int offset) const {
    SymbolValue symbol{code.address() + offset, code.stored_at()};
    symbol.page = static_cast<std::int16_t>(code.page());
    symbol.stored_page = static_cast<std::int16_t>(code.page_at(code.stored_at()));
    symbol.moves = addresses_move();
    return symbol;
}

SymbolValue Pass::constant_value(Value value) const {
    SymbolValue symbol = address_value();
    const bool is_address = value.number >= 0 && value.number < address_space;
    if (!code.displacement || code.displacement->page < 0) {
        symbol.page = static_cast<std::int16_t>(is_address ? code.page_at(value.number) : -1);
    }
    symbol.value = value.number;
    symbol.moves = false;
    symbol.known = value.known;
    return symbol;
}

SymbolValue Pass::constant_value(const Expression& expression, Value value) {
    SymbolValue symbol = constant_value(value);
    symbol.moves = movement(expression) == Movement::whole;
    return symbol;
}

bool Pass::define(Name& full, SymbolValue value, SymbolKind kind, std::string_view part) {
    SymbolState& symbol = full.symbol;
    if (symbols.defined_now(full) && (kind != SymbolKind::variable || symbol.kind != kind)) {
        Diagnostic* error = reporter.error(fmt::format("'{}' is defined twice", full.text), part);
        if (error != nullptr && symbol.where != nullptr)
            error->note(symbol.where->location(), "it was first defined here");
        return false;
    }
    if (symbol.existence_tested) {
        symbol.is_default =
            std::any_of(conditionals.begin(), conditionals.end(),
                        [&full](const Conditional& open) { return open.tests_existence_of == &full; });
    }
    symbol.now = value;
    symbol.kind = kind;
    symbol.defined_in = static_cast<std::int16_t>(symbols.pass());
    symbol.where = frame != nullptr ? frame->piece : nullptr;
    return true;
}

void Pass::define_label(const Statement& statement, int offset) {
    const std::string_view written = statement.label_text();
    if (const auto number = is_digit(written[0]) ? plain_decimal(written) : std::nullopt) {
        spend(8);
        define(symbols.define_numbered_label(*number), address_value(offset), SymbolKind::label);
        return;
    }
    Name& full = own_label(*this, statement);
    if (&full != statement.label) spend(4 + full.text.size() / 8);
    if (!define(full, address_value(offset), SymbolKind::label, written)) return;
    if (work.measures_sizes) measured.push_back({&full, code.raw.size(), frame, is_local(written)});
    if (sld) record_symbol(full, is_local(written) ? ",+local" : "");
}

void Pass::record_symbol(const Name& full, std::string_view traits) {
    if (!sld || code.device().is_none() || frame == nullptr) return;
    std::string_view module = symbols.module();
    if (!full.text.starts_with(module)) module = {};
    const std::string_view name = full.text.substr(module.size());
    if (!module.empty()) module.remove_suffix(1);

    const bool in_macro = is_digit(name[0]);
    const Name* written = frame->statement->label;
    const bool has_local_part = written != nullptr && is_local(written->text);
    const std::size_t split = in_macro ? name.find('>')
                              : has_local_part
                                  ? name.size() - (written->text.size() - written->text.find('.'))
                                  : name.size();
    const SymbolValue& now = full.symbol.now;
    const bool has_page = full.symbol.kind == SymbolKind::label || now.has_own_page;
    sld->add(
        *frame, has_page ? now.page : -1, now.value, 'L',
        fmt::format("{},{},{}{}{}", module, name.substr(0, split),
                    split < name.size() ? name.substr(split + 1) : "", traits, in_macro ? ",+macro" : ""),
        &full);
}

void Pass::stop_measuring(Boundary boundary, bool in_every_frame) {
    while (!measured.empty()) {
        const Measured& last = measured.back();
        if ((last.frame != frame && !in_every_frame) || (boundary == Boundary::local && !last.is_local))
            return;
        define(symbols.size_of(*last.label), {static_cast<std::int32_t>(code.raw.size() - last.start)},
               SymbolKind::constant);
        measured.pop_back();
    }
}

}  // namespace vft::assembler
