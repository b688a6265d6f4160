#include "assembler/symbols/evaluator.hpp"

#include <fmt/core.h>

namespace vft::assembler {
namespace {

constexpr std::int32_t truth(bool condition) { return condition ? -1 : 0; }
constexpr std::int32_t wrapped(std::int64_t wide) { return static_cast<std::int32_t>(wide); }

std::int32_t apply_prefix(Op op, std::int64_t x) {
    switch (op) {
        case Op::negate: return wrapped(-x);
        case Op::complement: return wrapped(~x);
        case Op::logical_not: return truth(x == 0);
        case Op::low: return wrapped(x & 0xFF);
        case Op::high: return wrapped(x >> 8 & 0xFF);
        case Op::low_word: return wrapped(x & 0xFFFF);
        case Op::absolute: return wrapped(x < 0 ? -x : x);
        default: return wrapped(x);
    }
}

std::int32_t apply_infix(Op op, std::int64_t x, std::int64_t y) {
    switch (op) {
        case Op::multiply: return wrapped(x * y);
        case Op::divide: return y == 0 ? 0 : wrapped(x / y);
        case Op::remainder: return y == 0 ? 0 : wrapped(x % y);
        case Op::add: return wrapped(x + y);
        case Op::subtract: return wrapped(x - y);
        case Op::shift_left: return wrapped(x << (y & 31));
        case Op::shift_right: return wrapped(x >> (y & 31));
        case Op::shift_right_unsigned: return wrapped((x & UINT32_MAX) >> (y & 31));
        case Op::minimum: return wrapped(std::min(x, y));
        case Op::maximum: return wrapped(std::max(x, y));
        case Op::less: return truth(x < y);
        case Op::greater: return truth(x > y);
        case Op::less_or_equal: return truth(x <= y);
        case Op::greater_or_equal: return truth(x >= y);
        case Op::equal: return truth(x == y);
        case Op::not_equal: return truth(x != y);
        case Op::bit_and: return wrapped(x & y);
        case Op::bit_xor: return wrapped(x ^ y);
        case Op::bit_or: return wrapped(x | y);
        case Op::pair: return wrapped((x & 0xFF) << 8 | (y & 0xFF));
        case Op::logical_and: return truth(x != 0 && y != 0);
        default: return truth(x != 0 || y != 0);
    }
}

std::int32_t characters_as_number(std::string_view string, std::string_view written) {
    if (string.size() > 4) throw Fault{"a string of more than four characters is not a number", written};
    std::uint32_t number = 0;
    for (const char c : string) number = number << 8 | static_cast<std::uint8_t>(c);
    return wrapped(number);
}

}  // namespace

// In the first pass it may yet be defined, so the complaint waits for the second.
Value Evaluator::unknown_symbol(std::string_view name) {
    met_unknown_symbol_ = true;
    work_.budget.spend(4);
    if (symbols_.pass() == 1) return {0, false, true};
    const Name* written = work_.names.find(name);
    if (written->operand != z80::Operand::none && written->operand < z80::Operand::nz && name.size() > 1) {
        reporter_.error(fmt::format("the register '{}' cannot be part of a value", name), name);
    } else {
        reporter_.unknown_name(fmt::format("'{}' is not defined", name), name, true);
    }
    return {0, false, true};
}

Value Evaluator::symbol_value(const Node& node, const Expression& expression, std::int32_t moved_by) {
    const auto moved = [moved_by](const SymbolValue& at) {
        return wrapped(std::int64_t{at.value} + (at.moves ? moved_by : 0));
    };
    if (node.op == Op::label_before || node.op == Op::label_after) {
        const bool back = node.op == Op::label_before;
        Name& label = symbols_.numbered_label(node.value, back);
        if (symbols_.consult(label)) return {moved(label.symbol.now), true, !back};
        met_unknown_symbol_ = true;
        if (symbols_.pass() == 1) return {0, false, true};
        reporter_.error(
            fmt::format("there is no label {} {} this line", node.value, back ? "before" : "after"),
            expression.text);
        return {0, false, true};
    }
    Name* full = symbols_.find(*node.name, node.op != Op::exists);
    if (node.op == Op::exists) {
        Name& tested = full != nullptr ? *full : *symbols_.candidates(*node.name).front();
        tested.symbol.existence_tested = true;
        if (!at_.conditionals.empty() && !at_.conditionals.back().taken)
            at_.conditionals.back().tests_existence_of = &tested;
        // What such a test goes on to define must not count, or no two passes would agree.
        return {truth(full != nullptr && (symbols_.defined_now(*full) || !full->symbol.is_default))};
    }
    if (full == nullptr) return unknown_symbol(expression.text.substr(node.value, node.name->text.size()));
    const SymbolValue& now = full->symbol.now;
    const bool forward = !symbols_.defined_now(*full) && full->symbol.kind != SymbolKind::variable;
    switch (node.op) {
        case Op::page_of: return {now.page, now.known, forward};
        case Op::stored_at: return {now.stored_at, now.known, forward};
        case Op::stored_page_of: return {now.stored_page, now.known, forward};
        case Op::size_of: break;
        default: return {moved(now), now.known, forward};
    }
    if (full->symbol.kind == SymbolKind::structure && full->structure != nullptr)
        return {now.value, now.known, forward};
    Name& size = symbols_.size_of(*full);
    if (!std::exchange(work_.foresight.measures_sizes, true))
        work_.foresight.unsettled.emplace_back("sizeof");
    if (symbols_.consult(size)) return {size.symbol.now.value, true, !symbols_.defined_now(size)};
    return {0, true, forward};
}

Value Evaluator::work_out(const Expression& expression, std::int32_t moved_by) {
    work_.budget.spend(expression.nodes.size() / 4);
    if (stack_.size() <= expression.nodes.size()) stack_.resize(expression.nodes.size() + 1);
    std::int32_t* top = stack_.data();
    Value result;
    for (const Node& node : expression.nodes) {
        if (node.op == Op::number) {
            *++top = node.value;
        } else if (node.op >= Op::label_before && node.op <= Op::size_of) {
            const Value value = symbol_value(node, expression, node.stays_put ? 0 : moved_by);
            *++top = value.number;
            result.known &= value.known;
            result.looks_forward |= value.looks_forward;
        } else if (node.op >= Op::multiply) {
            if (*top == 0 && (node.op == Op::divide || node.op == Op::remainder)) {
                if (std::exchange(result.known, false)) reporter_.error("division by zero", expression.text);
            }
            --top;
            if (node.op == Op::pair) {
                for (const std::int32_t half : {top[0], top[1]})
                    check_size({half, result.known}, 1, expression.text);
            }
            *top = apply_infix(node.op, top[0], top[1]);
        } else if (node.op == Op::peek_byte || node.op == Op::peek_word) {
            const int address = *top & 0xFFFF;
            *top = code_.required_device().at(address) |
                   (node.op == Op::peek_word ? code_.required_device().at(address + 1) << 8 : 0);
        } else if (node.op >= Op::round_brackets) {
            if (node.op == Op::cut_fraction)
                reporter_.warn("decimal", "a number loses its fraction here", expression.text);
            *top = apply_prefix(node.op, *top);
        } else if (node.op == Op::here) {
            *++top = at_.here + (moved_by != 0 && !node.stays_put && code_.addresses_move() ? moved_by : 0);
        } else if (node.op == Op::stored_here) {
            *++top = at_.here - code_.address() + code_.stored_at();
        } else if (node.op == Op::page_here || node.op == Op::stored_page_here) {
            const int stored_page = code_.required_device().page_at(code_.stored_at());
            const bool is_displaced =
                node.op == Op::page_here && code_.displacement && code_.displacement->page >= 0;
            *++top = is_displaced ? code_.page() : stored_page;
        } else {
            *++top = characters_as_number(node.string(), expression.text);
            if (node.is_in_code_page) reporter_.warn_of_code_page(node.string(), expression.text);
        }
    }
    result.number = *top;
    return result;
}

Value Evaluator::evaluate_so_far(const Expression& expression, std::string_view what) {
    const Value result = evaluate(expression);
    if (result.looks_forward && result.known) {
        reporter_.error(fmt::format("{} cannot depend on a symbol that is defined further down", what),
                        expression.text);
    }
    return result;
}

void Evaluator::warn_of_cut(std::int32_t number, int bytes, std::string_view part) {
    const std::int64_t kept = number & ((std::int64_t{1} << 8 * bytes) - 1);
    reporter_.warn(
        "truncated",
        fmt::format("{} does not fit in {} bits, and is cut to ${:0{}X}", number, 8 * bytes, kept, 2 * bytes),
        part);
}

}  // namespace vft::assembler
