#include "native/select/recipes.hpp"

namespace vft::native {
namespace {

using namespace mnemonics;

constexpr int most_steps = 4;  // of inc or dec

struct ByteOperations {
    Mnemonic low;
    Mnemonic high;
};

ByteOperations operations_for(Op op) {
    switch (op) {
        case Op::add: return {add, adc};
        case Op::subtract: return {sub, sbc};
        case Op::bit_and: return {and_, and_};
        case Op::bit_or: return {or_, or_};
        default: return {xor_, xor_};
    }
}

bool is_logic(Mnemonic mnemonic) { return mnemonic == and_ || mnemonic == or_ || mnemonic == xor_; }

void combine_bytes(Coder& coder, Mnemonic mnemonic, Place to, Place first, Place second) {
    if (is_logic(mnemonic) && first.kind == Operand::byte) std::swap(first, second);
    const bool is_all = second == byte_constant(0xFF);
    if (is_logic(mnemonic) && (is_all || second == byte_constant(0))) {
        const bool keeps_first = (mnemonic == and_) == is_all;
        if (!keeps_first && mnemonic != xor_) return coder.load(to, second);
        if (keeps_first && (first.kind != Operand::at_word || to == accumulator))
            return coder.load(to, first);
    }
    coder.load(accumulator, first);
    if (mnemonic == xor_ && is_all) {
        coder.emit(cpl);
    } else if (second.kind == Operand::at_word) {
        coder.fail();
    } else {
        emit_on_a(coder, mnemonic, second);
    }
    coder.load(to, accumulator);
}

void code_on_bytes(Coder& coder, const Instruction& instruction) {
    const int step = instruction.op == Op::add && instruction.in[1].is_constant()
                         ? static_cast<std::int8_t>(instruction.in[1].number())
                         : 0;
    const bool is_step = step != 0 && std::abs(step) <= 2;
    if (is_step && coder.choose(2) == 0) {
        const Place low = coder.halves(instruction.in[0]).low;
        const Pair pair = coder.destination();
        coder.load(low_of(pair), low);
        coder.emit(step > 0 ? inc : dec, low_of(pair), {}, std::abs(step));
        return coder.define(instruction.out[0], pair);
    }
    const auto [first, second] = choose_order(coder, instruction);
    const Place operand = coder.halves(second).low;
    coder.consume_in_a(first);
    if (std::abs(step) == 1 && second.is_constant()) {
        coder.emit(step > 0 ? inc : dec, accumulator);
    } else {
        combine_bytes(coder, operations_for(instruction.op).low, accumulator, accumulator, operand);
    }
    coder.define_in_a(instruction.out[0]);
}

void code_through_a(Coder& coder, const Instruction& instruction) {
    const auto [first, second] = choose_order(coder, instruction);
    if (first.is_constant() && instruction.op != Op::subtract) return coder.fail();
    const Halves right = coder.halves(second);
    const Halves left = coder.halves_for_a(first);
    const Pair pair = coder.destination();
    const auto [low, high] = operations_for(instruction.op);
    combine_bytes(coder, low, low_of(pair), left.low, right.low);
    combine_bytes(coder, high, high_of(pair), left.high, right.high);
    coder.define(instruction.out[0], pair);
}

void code_in_hl(Coder& coder, const Instruction& instruction) {
    const auto [first, second] = choose_order(coder, instruction);
    const Pair other = coder.read(second, all_but(hl));
    coder.consume(first, only(hl));
    if (instruction.op == Op::subtract) coder.emit(or_, accumulator);
    coder.emit(instruction.op == Op::subtract ? sbc : add, hl, other);
    coder.define(instruction.out[0], hl);
}

// Additions that any pair can do where it is.
void code_in_place(Coder& coder, const Instruction& sum) {
    const auto [first, second] = choose_order(coder, sum);
    const int step = second.is_constant() ? second.signed_number() : 0;
    const bool is_short = step != 0 && std::abs(step) <= most_steps;
    const bool is_by_pages = step != 0 && step % 256 == 0 && std::abs(step / 256) <= most_steps;
    if (!is_short && !is_by_pages &&
        !(coder.setting().has_z80n && (second.is_constant() || coder.is_byte(second))))
        return coder.fail();
    if (!second.is_constant()) coder.consume_in_a(second);
    if (first == second) return coder.fail();
    const Pair pair = coder.consume(first);
    if (is_short) {
        coder.emit(step > 0 ? inc : dec, pair, {}, std::abs(step));
    } else if (is_by_pages) {
        coder.emit(step > 0 ? inc : dec, high_of(pair), {}, std::abs(step / 256));
    } else {
        coder.emit(add, pair, second.is_constant() ? word_constant(step) : accumulator);
    }
    coder.define(sum.out[0], pair);
}

void code_with_carry(Coder& coder, const Instruction& sum) {
    coder.free_a();
    code_in_hl(coder, sum);
    coder.load(accumulator, byte_constant(0));
    coder.emit(rla);
    coder.define_in_a(sum.out[1]);
}

// The Z80N's MUL takes D and E. The products of a high and a low byte are summed in A.
void code_product(Coder& coder, const Instruction& product) {
    const auto [first, second] = choose_order(coder, product);
    const bool is_single = coder.is_byte(product.out[0]) || (coder.is_byte(first) && coder.is_byte(second));
    const Halves left = is_single && first == second ? coder.halves(first) : coder.halves(first, all_but(de));
    const Halves right = coder.halves(second, is_single ? any_pair : all_but(de));
    if (!is_single) coder.free_a();
    coder.destination(only(de));
    const auto multiply = [&coder](Place one, Place other) {
        coder.load(Operand::d, one);
        coder.load(Operand::e, other);
        coder.emit(mul, Operand::d, Operand::e);
    };
    bool has_cross_terms = false;
    for (const auto& [high, low] : {std::pair(left.high, right.low), std::pair(right.high, left.low)}) {
        if (is_single || high == byte_constant(0) || low == byte_constant(0)) continue;
        if (has_cross_terms && first == second) {
            coder.emit(add, accumulator, accumulator);
            continue;
        }
        multiply(high, low);
        coder.emit(std::exchange(has_cross_terms, true) ? add : ld, accumulator, Operand::e);
    }
    multiply(left.low, right.low);
    if (has_cross_terms) combine_bytes(coder, add, Operand::d, accumulator, Operand::d);
    coder.define(product.out[0], de);
}

}  // namespace

void code_arithmetic(Coder& coder, const Instruction& instruction) {
    const Op op = instruction.op;
    if (op == Op::add_with_carry) return code_with_carry(coder, instruction);
    if (op == Op::multiply)
        return coder.setting().has_z80n ? code_product(coder, instruction) : code_routine(coder, instruction);
    if (coder.is_byte(instruction.out[0])) return code_on_bytes(coder, instruction);
    switch (coder.choose(op == Op::add ? 3 : op == Op::subtract ? 2 : 1)) {
        case 0: return code_through_a(coder, instruction);
        case 1: return code_in_hl(coder, instruction);
        default: return code_in_place(coder, instruction);
    }
}

}  // namespace vft::native
