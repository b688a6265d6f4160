// The words of the ASSEMBLER notation, and the instruction that a run of them stands for.
#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "z80/isa/instructions.hpp"

namespace vft::metacompiler {

// A word that names an operand, such as A| or NZ'| or (IX+ .
struct Fixup {
    enum Role { source, destination, pair, condition, jump_condition, bit, restart };

    Role role = source;
    z80::Operand operand = z80::Operand::none;
    int literal = 0;
};

// What an op-code word leaves open: a fixup's place, or an operand that the word itself implies.
struct Slot {
    constexpr Slot(z80::Operand fixed = z80::Operand::none) : operand(fixed) {}
    constexpr Slot(Fixup::Role wanted) : role(wanted) {}

    z80::Operand operand = z80::Operand::none;
    std::optional<Fixup::Role> role;
};

struct Opcode {
    std::string_view name;
    z80::Mnemonic mnemonic = z80::Mnemonic::nop;
    std::array<Slot, 2> slots{};
    int literal = 0;
};

// But for those that are a mnemonic with no operand.
std::span<const Opcode> opcodes();
// Names are in upper case.
std::optional<Opcode> opcode_named(std::string_view name);
std::optional<Fixup> fixup_named(std::string_view name);

// Null if these fixups make no instruction with the op-code.
const z80::Instruction* instruction_for(const Opcode& opcode, std::span<const Fixup> fixups);

}  // namespace vft::metacompiler
