// Z80 instructions whose addresses are still symbols.
#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "native/threads/steps.hpp"
#include "z80/isa/instructions.hpp"

namespace vft::native {

using z80::Mnemonic;
using z80::Operand;

// For files that write much code.
namespace mnemonics {
using enum z80::Mnemonic;
}

enum Pair : std::uint8_t { hl, de, bc };
inline constexpr std::array pairs{hl, de, bc};
using PairSet = unsigned;
constexpr PairSet only(Pair pair) { return 1U << pair; }
inline constexpr PairSet any_pair = only(hl) | only(de) | only(bc);
constexpr PairSet all_but(Pair pair) { return any_pair & ~only(pair); }

// An operand.
struct Place {
    enum Symbol : std::uint8_t {
        none,
        label,     // `id` within its word
        slot,      // the memory of variable `id`
        word,      // the native code of the word whose xt is `id`
        routine,   // for the operation `id`; see runtime.hpp
        transfer,  // the cells that registers cannot pass
        thread,    // the bridge to the word whose xt is `id`
        from_thread,
        back_to_thread,
    };

    constexpr Place(Operand fixed = Operand::none, int number = 0, Symbol base = none, int which = 0)
        : kind(fixed), symbol(base), value(number), id(which) {}
    constexpr Place(Pair pair) : Place(std::array{Operand::hl, Operand::de, Operand::bc}[pair]) {}

    Operand kind;
    Symbol symbol;
    int value;  // added to the symbol
    int id;

    bool operator==(const Place&) const = default;
};

constexpr Place low_of(Pair pair) { return std::array{Operand::l, Operand::e, Operand::c}[pair]; }
constexpr Place high_of(Pair pair) { return std::array{Operand::h, Operand::d, Operand::b}[pair]; }
constexpr Place through(Pair pair) {
    return std::array{Operand::at_hl, Operand::at_de, Operand::at_bc}[pair];
}
constexpr Place byte_constant(int number) { return {Operand::byte, number & 0xFF}; }
constexpr Place word_constant(int number) { return {Operand::word, number & 0xFFFF}; }
constexpr Place label_place(int id, Operand kind = Operand::word) { return {kind, 0, Place::label, id}; }
inline constexpr Place accumulator = Operand::a;

struct Code {
    Mnemonic mnemonic = Mnemonic::nop;  // nop stands for the label `first`
    Place first;
    Place second;
    Origin origin;
    PairSet changes = 0;  // for a call
    float frequency = 0;  // runs for one run of the word
    int holds_slot = -1;  // a variable whose memory is this instruction's operand

    bool is_label() const { return mnemonic == Mnemonic::nop; }
    bool is(Mnemonic wanted, Place one = {}, Place other = {}) const {
        return mnemonic == wanted && first == one && second == other;
    }
    // The operand that says where a jump leads.
    Place& target() { return second.kind == Operand::none ? first : second; }
    const z80::Instruction& encoding() const;
    int length() const;
};

using Listing = std::vector<Code>;

Operand opposite(Operand condition);
PairSet pairs_changed_by(const Listing& listing);

}  // namespace vft::native
