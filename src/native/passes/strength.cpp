// Cheaper ways to compare, divide and multiply, where something is known of the operands.
#include <bit>

#include "native/passes/passes.hpp"
#include "native/passes/ranges.hpp"
#include "native/passes/rewriter.hpp"

namespace vft::native {
namespace {

bool is_power_of_two(Value value) { return value.is_constant() && std::has_single_bit(value.number()); }

// x / divisor is the high cell of x * factor, shifted right.
struct Reciprocal {
    int factor = 0;
    int shift = 0;
};

std::optional<Reciprocal> find_reciprocal(int divisor, int largest_dividend) {
    for (int shift = 0; shift < 16; ++shift) {
        const std::int64_t unit = std::int64_t{1} << (16 + shift);
        const std::int64_t factor = unit / divisor + 1;
        if (factor <= 0xFFFF && (factor * divisor - unit) * largest_dividend < unit)
            return Reciprocal{static_cast<int>(factor), shift};
    }
    return std::nullopt;
}

class StrengthReducer {
public:
    StrengthReducer(Graph& graph, const Surroundings& surroundings)
        : surroundings_(surroundings), ranges_(graph), uses_(count_uses(graph)), rewriter_(graph) {}

    void run() {
        rewriter_.run([this](Instruction& instruction) { return reduce(instruction); });
    }

private:
    Range range(Value value) const { return ranges_.in_block(value, rewriter_.block()); }
    bool is_unused(Value value) const { return uses_[value.id()] == 0; }
    template <typename Second>
    Value make(Op op, Value first, Second second) {
        return rewriter_.make(op, first, second);
    }

    std::optional<Values> reduce(Instruction& instruction) {
        Values& in = instruction.in;
        if (is_comparison(instruction.op)) return reduce_comparison(instruction);
        switch (instruction.op) {
            case Op::bit_and:
                if (in[1].is_constant() && std::has_single_bit(in[1].number() + 1U) &&
                    range(in[0]).is_within(0, in[1].number()))
                    return Values{in[0]};
                return std::nullopt;
            case Op::shift_signed:
                if (range(in[0]).is_positive()) instruction.op = Op::shift_right;
                return std::nullopt;
            case Op::divide: return reduce_division(in[0], in[1]);
            case Op::divide_wide: return reduce_wide_division(in);
            case Op::multiply_wide:
            case Op::multiply_wide_signed: return reduce_wide_product(instruction);
            case Op::scale: return reduce_scaling(instruction);
            case Op::add_with_carry:
                if (in[1].is(0)) return Values{in[0], in[1]};
                return std::nullopt;
            default: return std::nullopt;
        }
    }

    std::optional<Values> reduce_comparison(Instruction& comparison) {
        const Range first = range(comparison.in[0]);
        const Range second = range(comparison.in[1]);
        if (const std::optional<bool> holds = decide(comparison.op, first, second))
            return Values{Value::constant(*holds ? -1 : 0)};
        if ((first.is_positive() && second.is_positive()) || (first.high < 0 && second.high < 0)) {
            if (comparison.op == Op::less) comparison.op = Op::below;
            if (comparison.op == Op::not_less) comparison.op = Op::not_below;
        }
        return std::nullopt;
    }

    Values with_remainder(Value dividend, Value divisor, Value quotient) {
        return {make(Op::subtract, dividend, make(Op::multiply, quotient, divisor)), quotient};
    }

    std::optional<Reciprocal> reciprocal_of(Value divisor, int largest_dividend) const {
        if (!surroundings_.has_z80n || surroundings_.is_compact || !divisor.is_constant() || divisor.is(0))
            return std::nullopt;
        return find_reciprocal(divisor.number(), largest_dividend);
    }

    Value high_product(Value value, int factor) {
        return rewriter_.make_all(Op::multiply_wide, {value, Value::constant(factor)})[1];
    }

    Values divide_unsigned(Value dividend, Value divisor) {
        if (is_power_of_two(divisor)) {
            return {make(Op::bit_and, dividend, divisor.number() - 1),
                    make(Op::shift_right, dividend, std::countr_zero(divisor.number()))};
        }
        const std::optional<Reciprocal> reciprocal =
            reciprocal_of(divisor, range(dividend).without_sign().high);
        if (!reciprocal) return rewriter_.make_all(Op::divide_unsigned, {dividend, divisor});
        return with_remainder(
            dividend, divisor,
            make(Op::shift_right, high_product(dividend, reciprocal->factor), reciprocal->shift));
    }

    // Forth rounds toward zero, and a shift rounds down.
    std::optional<Values> reduce_division(Value dividend, Value divisor) {
        if (!range(divisor).is_positive()) return std::nullopt;
        if (range(dividend).is_positive() || divisor.is(1)) return divide_unsigned(dividend, divisor);
        const Value is_negative = make(Op::less, dividend, 0);
        if (is_power_of_two(divisor)) {
            const Value raised =
                make(Op::add, dividend, make(Op::bit_and, is_negative, divisor.number() - 1));
            return Values{make(Op::subtract, dividend, make(Op::bit_and, raised, -divisor.number())),
                          make(Op::shift_signed, raised, std::countr_zero(divisor.number()))};
        }
        const std::optional<Reciprocal> reciprocal = reciprocal_of(divisor, 0x8000);
        if (!reciprocal) return std::nullopt;
        const Value high = make(Op::subtract, high_product(dividend, reciprocal->factor),
                                make(Op::bit_and, is_negative, reciprocal->factor));
        return with_remainder(
            dividend, divisor,
            make(Op::subtract, make(Op::shift_signed, high, reciprocal->shift), is_negative));
    }

    std::optional<Values> reduce_wide_division(const Values& in) {
        if (range(in[1]) == Range{0, 0}) return divide_unsigned(in[0], in[2]);
        if (!is_power_of_two(in[2]) || range(in[1]).without_sign().high >= in[2].number())
            return std::nullopt;
        const int shift = std::countr_zero(in[2].number());
        return Values{
            make(Op::bit_and, in[0], in[2].number() - 1),
            make(Op::bit_or, make(Op::shift_right, in[0], shift), make(Op::shift_left, in[1], 16 - shift))};
    }

    std::optional<Values> reduce_wide_product(Instruction& product) {
        const Values& in = product.in;
        if (range(in[0]).is_positive() && range(in[1]).is_positive()) product.op = Op::multiply_wide;
        const bool fits_cell =
            product.op == Op::multiply_wide &&
            std::int64_t{range(in[0]).without_sign().high} * range(in[1]).without_sign().high <= 0xFFFF;
        if (fits_cell || is_unused(product.out[1]))
            return Values{make(Op::multiply, in[0], in[1]), Value::constant(0)};
        return std::nullopt;
    }

    std::optional<Values> reduce_scaling(const Instruction& scaling) {
        const Values& in = scaling.in;
        const auto magnitude = [this](Value value) {
            return std::int64_t{std::max(-range(value).with_sign().low, range(value).with_sign().high)};
        };
        if (magnitude(in[0]) * magnitude(in[1]) <= 0x7FFF && range(in[2]).is_within(1, 0x7FFF))
            return rewriter_.make_all(Op::divide, {make(Op::multiply, in[0], in[1]), in[2]});
        if (!is_power_of_two(in[2]) || in[2].signed_number() < 2 || !is_unused(scaling.out[0]))
            return std::nullopt;
        const int shift = std::countr_zero(in[2].number());
        const Values quotient = in[0] == in[1] ? rewriter_.make_all(Op::square_down, {in[0]}, shift)
                                               : rewriter_.make_all(Op::scale_down, {in[0], in[1]}, shift);
        return Values{Value::constant(0), quotient[0]};
    }

    const Surroundings& surroundings_;
    Ranges ranges_;
    std::vector<int> uses_;
    Rewriter rewriter_;
};

// The factor in digits of 1, 0 and -1, the highest first. A run of ones is cheaper as one subtraction.
std::vector<int> signed_digits(int factor) {
    std::vector<int> digits;
    for (; factor != 0; factor /= 2) {
        const int digit = factor % 8 == 7 ? -1 : factor % 2;
        digits.insert(digits.begin(), digit);
        factor -= digit;
    }
    return digits;
}

}  // namespace

void use_ranges(Graph& graph, const Surroundings& surroundings) {
    StrengthReducer(graph, surroundings).run();
}

void expand_multiplications(Graph& graph, const Surroundings& surroundings) {
    // How many additions take as long as a multiplication does.
    const std::ptrdiff_t most_additions = surroundings.has_z80n || surroundings.is_compact ? 3 : 24;
    Rewriter rewriter(graph);
    rewriter.run([&](Instruction& instruction) -> std::optional<Values> {
        if (instruction.op != Op::multiply || !instruction.in[1].is_constant() || instruction.in[1].is(0))
            return std::nullopt;
        const Value operand = instruction.in[0];
        const int factor = instruction.in[1].signed_number();
        const std::vector<int> digits = signed_digits(std::abs(factor));
        if (2 * (std::ssize(digits) - 1) - std::ranges::count(digits, 0) > most_additions)
            return std::nullopt;
        Value product = operand;
        int shift = 0;
        for (const int digit : std::span(digits).subspan(1)) {
            ++shift;
            if (digit == 0) continue;
            product = rewriter.make(Op::shift_left, product, std::exchange(shift, 0));
            product = rewriter.make(digit > 0 ? Op::add : Op::subtract, product, operand);
        }
        product = rewriter.make(Op::shift_left, product, shift);
        return Values{factor < 0 ? rewriter.make(Op::subtract, Value::constant(0), product) : product};
    });
}

}  // namespace vft::native
