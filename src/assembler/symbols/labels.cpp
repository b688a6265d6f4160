#include "assembler/symbols/labels.hpp"

#include <fmt/core.h>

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

SymbolValue Labels::address_value(int offset) const {
    SymbolValue symbol{code_.address() + offset, code_.stored_at()};
    symbol.page = static_cast<std::int16_t>(code_.page());
    symbol.stored_page = static_cast<std::int16_t>(code_.page_at(code_.stored_at()));
    symbol.moves = code_.addresses_move();
    return symbol;
}

SymbolValue Labels::constant_value(Value value) const {
    SymbolValue symbol = address_value();
    const bool is_address = value.number >= 0 && value.number < address_space;
    if (!code_.displacement || code_.displacement->page < 0) {
        symbol.page = static_cast<std::int16_t>(is_address ? code_.page_at(value.number) : -1);
    }
    symbol.value = value.number;
    symbol.moves = false;
    symbol.known = value.known;
    return symbol;
}

SymbolValue Labels::constant_value(const Expression& expression, Value value) {
    SymbolValue symbol = constant_value(value);
    symbol.moves = relocator_.movement(expression) == Movement::whole;
    return symbol;
}

bool Labels::define(Name& full, SymbolValue value, SymbolKind kind, std::string_view part) {
    SymbolState& symbol = full.symbol;
    if (!symbols_.may_define(full, kind)) {
        reporter_.error(fmt::format("'{}' is defined twice", full.text), part, {symbol.where});
        return false;
    }
    if (symbol.existence_tested) {
        work_.budget.spend(at_.conditionals.size() / 16);
        symbol.is_default =
            std::any_of(at_.conditionals.begin(), at_.conditionals.end(),
                        [&full](const Conditional& open) { return open.tests_existence_of == &full; });
    }
    symbol.now = value;
    symbol.kind = kind;
    symbols_.mark_defined(full);
    symbol.where = at_.frame != nullptr ? at_.frame->piece : nullptr;
    return true;
}

Name& Labels::own_label(const Statement& statement) {
    if (statement.label == nullptr) {
        throw Fault{fmt::format("'{}' needs a name before it, in column 1", statement.word->text),
                    statement.word_text()};
    }
    check_label(statement);
    stop_measuring(is_local(statement.label->text) ? Boundary::local : Boundary::main);
    return symbols_.full_name(*statement.label, true);
}

void Labels::define_label(const Statement& statement, int offset) {
    const std::string_view written = statement.label_text();
    if (const auto number = is_digit(written[0]) ? plain_decimal(written) : std::nullopt) {
        work_.budget.spend(8);
        define(symbols_.define_numbered_label(*number), address_value(offset), SymbolKind::label);
        return;
    }
    Name& full = own_label(statement);
    if (&full != statement.label) work_.budget.spend(4 + full.text.size() / 8);
    if (!define(full, address_value(offset), SymbolKind::label, written)) return;
    if (work_.foresight.measures_sizes)
        measured_.push_back({&full, code_.raw.size(), at_.frame, is_local(written)});
    if (sld_) record_symbol(full, is_local(written) ? ",+local" : "");
}

void Labels::record_symbol(const Name& full, std::string_view traits) {
    if (!sld_ || !code_.has_device() || at_.frame == nullptr) return;
    std::string_view module = symbols_.module();
    if (!full.text.starts_with(module)) module = {};
    const std::string_view name = full.text.substr(module.size());
    if (!module.empty()) module.remove_suffix(1);

    const bool in_macro = is_digit(name[0]);
    const Name* written = at_.frame->statement->label;
    const bool has_local_part = written != nullptr && is_local(written->text);
    const std::size_t split = in_macro ? name.find('>')
                              : has_local_part
                                  ? name.size() - (written->text.size() - written->text.find('.'))
                                  : name.size();
    const SymbolValue& now = full.symbol.now;
    const bool has_page = full.symbol.kind == SymbolKind::label || now.has_own_page;
    sld_->add(
        *at_.frame, has_page ? now.page : -1, now.value, 'L',
        fmt::format("{},{},{}{}{}", module, name.substr(0, split),
                    split < name.size() ? name.substr(split + 1) : "", traits, in_macro ? ",+macro" : ""),
        &full);
}

void Labels::stop_measuring(Boundary boundary, bool in_every_frame) {
    while (!measured_.empty()) {
        const Measured& last = measured_.back();
        if ((last.frame != at_.frame && !in_every_frame) || (boundary == Boundary::local && !last.is_local))
            return;
        define(symbols_.size_of(*last.label), {static_cast<std::int32_t>(code_.raw.size() - last.start)},
               SymbolKind::constant);
        measured_.pop_back();
    }
}

}  // namespace vft::assembler
