#include "native/select/recipes.hpp"

namespace vft::native {
namespace {

using namespace mnemonics;

// These give the condition for equal, less or below, and never their opposites.

void compare_a_with(Coder& coder, Place operand) {
    operand == byte_constant(0) ? coder.emit(or_, accumulator) : coder.emit(cp, operand);
}

Operand compare_bytes(Coder& coder, const Instruction& comparison, bool is_equality) {
    const auto [first, second] = choose_order(coder, comparison);
    const Place operand = coder.halves(second).low;
    coder.peek_in_a(first);
    compare_a_with(coder, operand);
    return is_equality ? Operand::z : Operand::c;
}

Operand test_equal(Coder& coder, const Instruction& comparison) {
    if (comparison.in[1].is(0) && coder.choose(2) == 0) {
        const Halves value = coder.halves(comparison.in[0]);
        coder.free_a();
        coder.load(accumulator, value.high);
        coder.emit(or_, value.low);
        return Operand::z;
    }
    const auto [first, second] = choose_order(coder, comparison);
    const Halves right = coder.halves(second);
    const Halves left = coder.halves_for_a(first);
    coder.load(accumulator, left.low);
    compare_a_with(coder, right.low);
    coder.skip_if(Operand::nz);
    coder.load(accumulator, left.high);
    compare_a_with(coder, right.high);
    coder.end_skip();
    return Operand::z;
}

// The carry of a sum with the constant's negation.
Operand test_below_by_adding(Coder& coder, Value value, Value bound) {
    const Pair pair = coder.read(value, all_but(hl));
    coder.consume(Value::constant(-bound.number()), only(hl));
    coder.emit(add, hl, pair);
    return Operand::nc;
}

Operand test_order(Coder& coder, const Instruction& comparison, bool is_signed) {
    const Value first = comparison.in[0];
    const Value second = comparison.in[1];
    if (is_signed && second.is(0) && !coder.is_byte(first) && !first.is_constant()) {
        coder.emit(bit, {Operand::literal, 7}, coder.halves(first).high);
        return Operand::nz;
    }
    if (!is_signed && second.is_constant() && !second.is(0) && coder.choose(2) == 0)
        return test_below_by_adding(coder, first, second);
    const Halves right = coder.halves(second);
    const Halves left = coder.halves_for_a(first);
    const bool is_constant = right.high.kind == Operand::byte;
    const Place bound = is_signed && is_constant ? byte_constant(right.high.value ^ 0x80) : right.high;
    if (second.is_constant() && right.low.value == 0) {
        coder.load(accumulator, left.high);
        if (is_signed) coder.emit(xor_, byte_constant(0x80));
        coder.emit(cp, bound);
        return Operand::c;
    }
    coder.load(accumulator, left.low);
    coder.emit(sub, right.low);
    coder.load(accumulator, left.high);
    if (is_signed && is_constant) {
        for (const Mnemonic flips_sign : {rla, ccf, rra}) coder.emit(flips_sign);  // and keeps the carry
    }
    coder.emit(sbc, accumulator, bound);
    if (!is_signed || is_constant) return Operand::c;
    coder.skip_if(Operand::po);
    coder.emit(xor_, byte_constant(0x80));
    coder.end_skip();
    return Operand::m;
}

// Sets A to -1 if the condition holds, and else to 0.
void flag_in_a(Coder& coder, Operand condition) {
    if (condition == Operand::z || condition == Operand::nz) {
        coder.load(accumulator, byte_constant(0));
        coder.skip_if(opposite(condition));
        coder.emit(dec, accumulator);
        return coder.end_skip();
    }
    if (condition == Operand::m || condition == Operand::p) coder.emit(rla);
    if (condition == Operand::nc || condition == Operand::p) coder.emit(ccf);
    coder.emit(sbc, accumulator, accumulator);
}

}  // namespace

Operand code_comparison(Coder& coder, const Instruction& comparison) {
    const Op op = comparison.op;
    const bool is_equality = op == Op::equal || op == Op::not_equal;
    const Operand condition = comparison.on_bytes ? compare_bytes(coder, comparison, is_equality)
                              : is_equality
                                  ? test_equal(coder, comparison)
                                  : test_order(coder, comparison, op == Op::less || op == Op::not_less);
    return op == Op::equal || op == Op::less || op == Op::below ? condition : opposite(condition);
}

void code_flag(Coder& coder, const Instruction& comparison) {
    Operand condition = Operand::m;
    if (comparison.op == Op::less && comparison.in[1].is(0) && !comparison.on_bytes) {
        coder.load(accumulator, coder.halves_for_a(comparison.in[0]).high);
    } else {
        condition = code_comparison(coder, comparison);
        coder.finish(true);
    }
    flag_in_a(coder, condition);
    if (coder.is_byte(comparison.out[0])) return coder.define_in_a(comparison.out[0]);
    const Pair pair = coder.destination();
    coder.load(low_of(pair), accumulator);
    coder.load(high_of(pair), accumulator);
    coder.define(comparison.out[0], pair);
}

}  // namespace vft::native
