// The ways to do each operation on a Z80. The search tries them all; see Coder.
#pragma once

#include "native/registers/coder.hpp"

namespace vft::native {

void code_instruction(Coder& coder, const Instruction& instruction);
// Gives the condition under which a branch takes its first edge.
Operand code_end(Coder& coder, const Block& block);
void code_prologue(Coder& coder);

// Their parts.
void code_arithmetic(Coder& coder, const Instruction& instruction);
void code_shift(Coder& coder, const Instruction& instruction);
// Sets the flags, and gives the condition that then means that the comparison holds.
Operand code_comparison(Coder& coder, const Instruction& comparison);
void code_flag(Coder& coder, const Instruction& comparison);
void code_fetch(Coder& coder, const Instruction& instruction);
void code_store(Coder& coder, const Instruction& instruction);
void code_routine(Coder& coder, const Instruction& instruction);

// The operands, either way round if that makes no difference.
std::pair<Value, Value> choose_order(Coder& coder, const Instruction& instruction);
// Such as "add a,e" or "and e".
void emit_on_a(Coder& coder, Mnemonic mnemonic, Place operand);

// Where the last three cells of a word's arguments or results are.
Arrangement in_registers(const Values& cells);

}  // namespace vft::native
