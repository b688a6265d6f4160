// How a pass gives a symbol its value, and what it records of that.
#include <fmt/core.h>

#include "assembler/pass.hpp"
#include "assembler/syntax/literals.hpp"

namespace vft::assembler {
namespace {

void check_label(const Statement& statement) {
    const std::string_view label = statement.label_text();
    const std::size_t first = label.find_first_not_of("@!");
    if (first <= 2 && (starts_name(label[first]) || label[first] == '.')) return;
    throw Fault{fmt::format("'{}' is not a label: a name starts with a letter, '_' or '.'", label), label};
}

}  // namespace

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
        reporter.error(fmt::format("'{}' is defined twice", full.text), part, {symbol.where});
        return false;
    }
    if (symbol.existence_tested) {
        spend(conditionals.size() / 16);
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

Name& Pass::own_label(const Statement& statement) {
    if (statement.label == nullptr) {
        throw Fault{fmt::format("'{}' needs a name before it, in column 1", statement.word->text),
                    statement.word_text()};
    }
    check_label(statement);
    stop_measuring(is_local(statement.label->text) ? Boundary::local : Boundary::main);
    return symbols.full_name(*statement.label, true);
}

void Pass::define_label(const Statement& statement, int offset) {
    const std::string_view written = statement.label_text();
    if (const auto number = is_digit(written[0]) ? plain_decimal(written) : std::nullopt) {
        spend(8);
        define(symbols.define_numbered_label(*number), address_value(offset), SymbolKind::label);
        return;
    }
    Name& full = own_label(statement);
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
