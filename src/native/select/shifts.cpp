#include "native/select/recipes.hpp"

namespace vft::native {
namespace {

using namespace mnemonics;

void shift_a(Coder& coder, bool goes_left, int count) {
    if (count <= (goes_left ? 4 : 1))
        return goes_left ? coder.emit(add, accumulator, accumulator, count)
                         : coder.emit(srl, accumulator, {}, count);
    const int left_turns = goes_left ? count : 8 - count;
    if (left_turns == 4 && coder.setting().has_z80n) {
        coder.emit(swapnib);
    } else {
        coder.emit(left_turns <= 4 ? rlca : rrca, {}, {}, std::min(left_turns, 8 - left_turns));
    }
    coder.emit(and_, byte_constant(goes_left ? 0xFF << count : 0xFF >> count));
}

// One byte of the operand gives one byte of the result.
void code_byte_shift(Coder& coder, const Instruction& shift, int count) {
    const bool goes_left = shift.op == Op::shift_left;
    const bool is_byte = coder.is_byte(shift.out[0]);
    if (count >= 8 && !goes_left) {
        coder.load(accumulator, coder.halves_for_a(shift.in[0]).high);
    } else {
        coder.consume_in_a(count >= 8 && is_byte ? Value::constant(0) : shift.in[0]);
    }
    shift_a(coder, goes_left, count % 8);
    if (is_byte) return coder.define_in_a(shift.out[0]);
    const Pair pair = coder.destination();
    coder.load(high_of(pair), goes_left ? accumulator : byte_constant(0));
    coder.load(low_of(pair), goes_left ? byte_constant(0) : accumulator);
    coder.define(shift.out[0], pair);
}

void code_barrel_shift(Coder& coder, const Instruction& shift, int count) {
    coder.consume(shift.in[0], only(de));
    coder.scratch(only(bc));
    coder.load(Operand::b, byte_constant(count));
    coder.emit(shift.op == Op::shift_left ? bsla : shift.op == Op::shift_right ? bsrl : bsra, de, Operand::b);
    coder.define(shift.out[0], de);
}

void code_bit_by_bit(Coder& coder, const Instruction& shift, int count) {
    const Pair pair = coder.consume(shift.in[0]);
    if (count >= 8) {
        coder.free_a();
        coder.load(low_of(pair), high_of(pair));
        coder.load(accumulator, high_of(pair));
        coder.emit(rla);
        coder.emit(sbc, accumulator, accumulator);
        coder.load(high_of(pair), accumulator);
        coder.emit(sra, low_of(pair), {}, count - 8);
    }
    for (int done = 0; done < count && count < 8; ++done) {
        if (shift.op != Op::shift_left) {
            coder.emit(shift.op == Op::shift_right ? srl : sra, high_of(pair));
            coder.emit(rr, low_of(pair));
        } else if (pair == hl) {
            coder.emit(add, hl, hl);
        } else {
            coder.emit(sla, low_of(pair));
            coder.emit(rl, high_of(pair));
        }
    }
    coder.define(shift.out[0], pair);
}

// Left by the rest of a byte, into A, then right by the whole byte.
void code_roundabout_shift(Coder& coder, const Instruction& shift, int count) {
    coder.consume(shift.in[0], only(hl));
    coder.free_a();
    coder.emit(xor_, accumulator);
    for (int done = count; done < 8; ++done) {
        coder.emit(add, hl, hl);
        coder.emit(rla);
    }
    coder.load(Operand::l, Operand::h);
    coder.load(Operand::h, accumulator);
    coder.define(shift.out[0], hl);
}

}  // namespace

void code_shift(Coder& coder, const Instruction& instruction) {
    if (!instruction.in[1].is_constant()) return code_routine(coder, instruction);
    const int count = instruction.in[1].number();
    const Op op = instruction.op;
    const bool stays_in_byte = coder.is_byte(op == Op::shift_left ? instruction.out[0] : instruction.in[0]);
    if (op != Op::shift_signed && (count >= 8 || stays_in_byte))
        return code_byte_shift(coder, instruction, count);
    const bool can_go_round = op == Op::shift_right && count >= 4;
    if (coder.setting().has_z80n && count > 1 && coder.choose(2) == 0)
        return code_barrel_shift(coder, instruction, count);
    if (can_go_round && coder.choose(2) == 0) return code_roundabout_shift(coder, instruction, count);
    code_bit_by_bit(coder, instruction, count);
}

}  // namespace vft::native
