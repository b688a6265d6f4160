// The laws of 16-bit arithmetic. A constant always ends up as the second operand.
#include <bit>

#include "native/passes/passes.hpp"
#include "native/passes/rewriter.hpp"

namespace vft::native {
namespace {

constexpr Value zero = Value::constant(0);
constexpr Cell all_ones = 0xFFFF;

bool is_associative(Op op) { return op == Op::add || (op >= Op::multiply && op <= Op::bit_xor); }

std::optional<Values> fold_double(const Instruction& instruction) {
    const Values& in = instruction.in;
    if (in.size() != 2 || !in[0].is_constant() || !in[1].is_constant()) return std::nullopt;
    const auto halves = [](std::uint32_t whole) {
        return Values{Value::constant(static_cast<Cell>(whole)),
                      Value::constant(static_cast<Cell>(whole >> 16))};
    };
    switch (instruction.op) {
        case Op::multiply_wide: return halves(std::uint32_t{in[0].number()} * in[1].number());
        case Op::multiply_wide_signed: return halves(in[0].signed_number() * in[1].signed_number());
        case Op::add_with_carry: return halves(std::uint32_t{in[0].number()} + in[1].number());
        case Op::divide:
            if (in[1].is(0)) return std::nullopt;
            return Values{Value::constant(in[0].signed_number() % in[1].signed_number()),
                          Value::constant(in[0].signed_number() / in[1].signed_number())};
        default: return std::nullopt;
    }
}

}  // namespace

std::optional<Value> Rewriter::fold(Op op, Value first, Value second) {
    if (first.is_constant() && second.is_constant())
        return Value::constant(evaluate(op, first.number(), second.number()));
    if (first.is_constant() && is_commutative(op)) return make(op, second, first);
    if (is_comparison(op)) return fold_comparison(op, first, second);
    if (second.is_constant()) return fold_with_constant(op, first, second.number());
    if (first == second) {
        if (op == Op::add) return make(Op::shift_left, first, 1);
        if (op == Op::subtract || op == Op::bit_xor) return zero;
        if (op == Op::bit_and || op == Op::bit_or) return first;
    }
    if (const Expression* sum = op == Op::subtract ? as(Op::add, first) : nullptr) {
        if (sum->first == second) return sum->second;
        if (sum->second == second) return sum->first;
    }
    if (const Expression* negated = op == Op::add ? as(Op::subtract, second) : nullptr) {
        if (negated->first == zero) return make(Op::subtract, first, negated->second);
    }
    return std::nullopt;
}

std::optional<Value> Rewriter::fold_with_constant(Op op, Value first, Cell second) {
    const bool is_shift = op >= Op::shift_left;
    if (op == Op::subtract) return make(Op::add, first, -second);
    if (second == 0) return op == Op::multiply || op == Op::bit_and ? zero : first;
    if (op == Op::multiply && std::has_single_bit(second))
        return make(Op::shift_left, first, std::countr_zero(second));
    if (is_shift && second > 15) return op == Op::shift_signed ? make(op, first, 15) : zero;
    if (second == all_ones) {
        if (op == Op::bit_and) return first;
        if (op == Op::bit_or) return Value::constant(all_ones);
        if (op == Op::multiply) return make(Op::subtract, zero, first);
        if (const Expression* comparison = op == Op::bit_xor ? as_comparison(first) : nullptr)
            return make(opposite(comparison->op), comparison->first, comparison->second);
    }
    if (const Expression* inner = as(op, first); inner != nullptr && inner->second.is_constant()) {
        const Cell earlier = inner->second.number();
        if (is_associative(op)) return make(op, inner->first, evaluate(op, earlier, second));
        if (is_shift) return make(op, inner->first, earlier + second);
    }
    if (const Expression* inner = op == Op::add ? as(Op::subtract, first) : nullptr) {
        if (inner->first.is_constant())
            return make(Op::subtract, Value::constant(inner->first.number() + second), inner->second);
    }
    return std::nullopt;
}

std::optional<Value> Rewriter::fold_comparison(Op op, Value first, Value second) {
    const bool is_equality = op == Op::equal || op == Op::not_equal;
    const bool is_signed = op == Op::less || op == Op::not_less;
    const int lowest = is_signed ? 0x8000 : 0;
    if (first == second) return Value::constant(evaluate(op, 0, 0));
    if (first.is_constant()) {
        if (first.is(lowest - 1)) return Value::constant(evaluate(op, 0, 0));
        return make(opposite(op), second, first.number() + 1);
    }
    if (!is_equality) {
        if (second.is(lowest)) return Value::constant(evaluate(op, 0, 0));
        if (!is_signed && second.is(1)) return make(op == Op::below ? Op::equal : Op::not_equal, first, zero);
        return std::nullopt;
    }
    if (const Expression* inner = is_flag(second) && second.is_constant() ? as_comparison(first) : nullptr) {
        const bool keeps_sense = (op == Op::not_equal) == second.is(0);
        return keeps_sense ? first : make(opposite(inner->op), inner->first, inner->second);
    }
    if (const Expression* difference = second.is(0) ? as(Op::subtract, first) : nullptr)
        return make(op, difference->first, difference->second);
    if (const Expression* inner = second.is(0) ? as(Op::bit_xor, first) : nullptr)
        return make(op, inner->first, inner->second);
    return std::nullopt;
}

void simplify(Graph& graph) {
    Rewriter rewriter(graph);
    rewriter.run([&rewriter](Instruction& instruction) -> std::optional<Values> {
        if (!is_binary(instruction.op)) return fold_double(instruction);
        const std::optional<Value> simpler =
            rewriter.fold(instruction.op, instruction.in[0], instruction.in[1]);
        return simpler ? std::optional(Values{*simpler}) : std::nullopt;
    });
}

void fold_offsets(Graph& graph) {
    constexpr int longest_offset = 3;
    Rewriter rewriter(graph);
    rewriter.run([&rewriter](Instruction& instruction) -> std::optional<Values> {
        if (!is_fetch(instruction.op) && !is_store(instruction.op)) return std::nullopt;
        const Expression* sum = rewriter.as(Op::add, instruction.in.back());
        if (sum != nullptr && sum->second.is_constant() &&
            sum->second.number() + instruction.number <= longest_offset) {
            instruction.number += sum->second.number();
            instruction.in.back() = sum->first;
        }
        return std::nullopt;
    });
}

}  // namespace vft::native
