#include "native/select/recipes.hpp"

#include "native/emit/runtime.hpp"

namespace vft::native {
namespace {

using namespace mnemonics;

constexpr int longest_stepped_frame = 2;

void code_copy(Coder& coder, Value from, Value to) {
    if (coder.is_byte(to) && coder.choose(2) == 0) {
        coder.consume_in_a(from);
        return coder.define_in_a(to);
    }
    if (!coder.is_byte(to)) return coder.define(to, coder.consume(from));
    const Place low = coder.low_byte(from);
    const Pair pair = coder.destination();
    coder.load(low_of(pair), low);
    coder.define(to, pair);
}

void code_call(Coder& coder, const Instruction& call) {
    const Place::Symbol kind = call.op == Op::call ? Place::word : Place::thread;
    const PairSet changes = call.op == Op::call ? coder.setting().callee_of(call.number).changes : any_pair;
    const Arrangement results = in_registers(call.out);
    PairSet result_pairs = 0;
    for (const Pair pair : pairs) result_pairs |= results[pair] ? only(pair) : 0;
    coder.call({Operand::word, 0, kind, call.number}, in_registers(call.in),
               (changes | result_pairs) & any_pair);
    for (const Pair pair : pairs) {
        if (results[pair]) coder.define(*results[pair], pair);
    }
}

void code_port(Coder& coder, const Instruction& access) {
    coder.read(access.in.back(), only(bc));
    if (access.op == Op::port_in) {
        coder.free_a();
        coder.emit(in, accumulator, Operand::at_c);
        return coder.define_in_a(access.out[0]);
    }
    coder.peek_in_a(access.in[0]);
    coder.emit(out, Operand::at_c, accumulator);
}

// IX is Forth's return stack pointer. BC is free at both ends of an open word.
void move_frame(Coder& coder, int bytes) {
    if (std::abs(bytes) <= longest_stepped_frame)
        return coder.emit(bytes < 0 ? dec : inc, Operand::ix, {}, std::abs(bytes));
    coder.load(bc, word_constant(bytes));
    coder.emit(add, Operand::ix, bc);
}

}  // namespace

Arrangement in_registers(const Values& cells) {
    Arrangement arrangement;
    for (std::size_t depth = 0; depth < cells.size(); ++depth)
        arrangement[depth] = cells[cells.size() - 1 - depth];
    return arrangement;
}

std::pair<Value, Value> choose_order(Coder& coder, const Instruction& instruction) {
    const Values& in = instruction.in;
    const bool turns = is_commutative(instruction.op) && in[0] != in[1] && coder.choose(2) == 1;
    return turns ? std::pair(in[1], in[0]) : std::pair(in[0], in[1]);
}

void emit_on_a(Coder& coder, Mnemonic mnemonic, Place operand) {
    if (mnemonic == add || mnemonic == adc || mnemonic == sbc)
        return coder.emit(mnemonic, accumulator, operand);
    coder.emit(mnemonic, operand);
}

void code_routine(Coder& coder, const Instruction& instruction) {
    const Routine& routine = routine_for(instruction.op);
    Values operands = instruction.in;
    if (is_commutative(instruction.op)) std::tie(operands[0], operands[1]) = choose_order(coder, instruction);
    Arrangement arguments;
    for (std::size_t index = 0; index < operands.size(); ++index)
        arguments[routine.in[index]] = operands[index];
    coder.call({Operand::word, instruction.number, Place::routine, static_cast<int>(instruction.op)},
               arguments, routine.changes);
    for (std::size_t index = 0; index < routine.out.size(); ++index)
        coder.define(instruction.out[index], routine.out[index]);
}

void code_instruction(Coder& coder, const Instruction& instruction) {
    const Op op = instruction.op;
    if (op <= Op::bit_xor || op == Op::add_with_carry) return code_arithmetic(coder, instruction);
    if (op <= Op::shift_signed) return code_shift(coder, instruction);
    if (is_comparison(op)) return code_flag(coder, instruction);
    if (is_fetch(op) || op == Op::take_cell) return code_fetch(coder, instruction);
    if (is_store(op) || op == Op::pass_cell) return code_store(coder, instruction);
    if (is_call(op)) return code_call(coder, instruction);
    if (op == Op::port_in || op == Op::port_out) return code_port(coder, instruction);
    if (op == Op::copy) return code_copy(coder, instruction.in[0], instruction.out[0]);
    if (op == Op::push) return coder.emit(push, coder.read(instruction.in[0]));
    if (op != Op::pop) return code_routine(coder, instruction);
    const Pair pair = coder.destination();
    coder.emit(pop, pair);
    coder.define(instruction.out[0], pair);
}

void code_prologue(Coder& coder) { move_frame(coder, -coder.setting().variables.frame_size); }

Operand code_end(Coder& coder, const Block& block) {
    if (block.end == Block::branch) return code_comparison(coder, block.last);
    if (block.end != Block::leave) return Operand::none;
    coder.arrange(in_registers(block.last.in));
    move_frame(coder, coder.setting().variables.frame_size);
    coder.setting().is_open ? coder.emit(jp, Operand::at_hl) : coder.emit(ret);
    return Operand::none;
}

}  // namespace vft::native
