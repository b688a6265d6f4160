// From an instruction as it is written to rows of the Z80's table. That is worked out once; each pass
// then only fills in the values.
#pragma once

#include "assembler/syntax/statement.hpp"

namespace vft::assembler {

class Workspace;
struct Pass;

struct Step {
    const z80::Instruction* instruction = nullptr;
    std::array<const Expression*, 2> values{};  // null for none, or for the 0 of (ix)
    int extra_offset = 0;                       // the second half of a word at (ix+d)
};

struct Plan {
    std::span<const Step> steps;
    bool is_fake = false;
    z80::Encoding fixed;  // its bytes, if it is one real instruction that has no value; else empty
};

struct WrittenOperand {
    WrittenOperand(z80::Operand of = z80::Operand::none) : kind(of) {}

    z80::Operand kind;
    z80::Operand condition = z80::Operand::none;  // what it means before the comma of a jump
    const Expression* value = nullptr;
    std::string_view text;
    bool is_square = false;
    int extra_offset = 0;
};

using WrittenOperands = std::array<WrittenOperand, 3>;

// The high or low half of a register pair; `none` if it has none.
z80::Operand half_of(z80::Operand pair, bool high);

// Adds the step for a real instruction, if there is one.
bool add_step(std::vector<Step>& steps, z80::Mnemonic mnemonic, const WrittenOperands& operands);
// Adds the steps that stand in for one that the Z80 lacks, if sjasmplus has them. In fakes.cpp.
bool add_fake(std::vector<Step>& steps, z80::Mnemonic mnemonic, const WrittenOperand& first,
              const WrittenOperand& second);

// Kept from one statement to the next, to save allocations.
struct PlanDraft {
    std::vector<WrittenOperand> operands;
    std::vector<Step> steps;
};

const Plan& plan_instruction(Workspace& work, const Statement& statement);
// In instruction.cpp.
void run_instruction(Pass& pass, Statement& statement);

}  // namespace vft::assembler
