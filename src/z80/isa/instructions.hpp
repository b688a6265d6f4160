// The one description of the Z80 and Z80N: it feeds the encoder, the disassembler and the listing.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "base/bytes.hpp"

namespace vft::z80 {

// clang-format off
enum class Mnemonic : std::uint8_t {
    adc, add, and_, bit, brlc, bsla, bsra, bsrf, bsrl, call, ccf, cp, cpd, cpdr, cpi, cpir, cpl, daa,
    dec, di, djnz, ei, ex, exx, halt, im, in, inc, ind, indr, ini, inir, jp, jr, ld, ldd, lddr, lddrx,
    lddx, ldi, ldir, ldirx, ldix, ldpirx, ldws, mirror, mul, neg, nextreg, nop, or_, otdr, otir, out,
    outd, outi, outinb, pixelad, pixeldn, pop, push, res, ret, reti, retn, rl, rla, rlc, rlca, rld, rr,
    rra, rrc, rrca, rrd, rst, sbc, scf, set, setae, sla, sll, sra, srl, sub, swapnib, test, xor_,
};

enum class Operand : std::uint8_t {
    none,
    a, b, c, d, e, h, l, i, r, f, ixh, ixl, iyh, iyl,  // c is also the carry condition
    af, af_alternate, bc, de, hl, sp, ix, iy,
    nz, z, nc, po, pe, p, m,
    at_bc, at_de, at_hl, at_sp, at_c, at_ix, at_iy,    // at_ix and at_iy only after jp
    // The rest carry a value.
    ix_offset, iy_offset,
    at_word, at_byte,                                  // (nn), and the port of in and out
    word, byte, word_high_first, relative,
    literal,                                           // part of the opcode: bit 3, rst 8, im 1
};
// clang-format on

inline constexpr std::size_t mnemonic_count = static_cast<std::size_t>(Mnemonic::xor_) + 1;

using Operands = std::array<Operand, 3>;

constexpr bool carries_value(Operand operand) { return operand >= Operand::ix_offset; }

enum class Prefix : std::uint8_t { none, cb, ed, dd, fd, dd_cb, fd_cb };

enum class Standing : std::uint8_t {
    documented,
    undocumented,
    duplicate,  // does what another encoding does, and so has no spelling of its own
    z80n,
};

struct Cost {
    std::uint8_t tstates = 0;
    std::uint8_t reads = 0;  // memory read cycles, fetches included: each waits once at 28 MHz
};

struct Instruction {
    Mnemonic mnemonic = Mnemonic::nop;
    Operands operands{};
    std::uint8_t literal = 0;  // the value of an Operand::literal
    Prefix prefix = Prefix::none;
    std::uint8_t opcode = 0;
    std::uint8_t length = 1;
    Standing standing = Standing::documented;
    Cost cost;   // when the condition fails, or on the last turn of a repeat
    Cost taken;  // when it holds, or on the other turns; for most instructions the same
};

// Every encoding, one row each.
std::span<const Instruction> instructions();

std::string_view name(Mnemonic mnemonic);
std::optional<Mnemonic> mnemonic_named(std::string_view lower_case);
// Such as "hl" or "(bc)"; "n", "(nn)" and so on for one that carries a value.
std::string_view name(Operand operand);

// The instruction that is written so, or null. Any plain value stands for any other, as does any
// bracketed one: {a, word} finds ld a,n. The accumulator is as Zilog has it: add a,b but sub b.
const Instruction* find_instruction(Mnemonic mnemonic, Operands operands = {});
// The sibling of an instruction with a literal operand that has this value there, or null.
const Instruction* with_literal(const Instruction& instruction, std::int32_t literal);
// The instruction with this encoding, or null if the prefix has no effect on the opcode.
const Instruction* instruction_at(Prefix prefix, std::uint8_t opcode);

// One for each operand; those of operands without a value are ignored. A relative one is the
// distance from the end of the instruction.
using Values = std::array<std::int32_t, 3>;

struct Encoding {
    std::array<std::uint8_t, 4> bytes{};
    std::uint8_t length = 0;

    ByteView view() const { return {bytes.data(), length}; }
};

// Values are cut to the size of their fields.
Encoding encode(const Instruction& instruction, const Values& values = {});

}  // namespace vft::z80
