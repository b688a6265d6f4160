// The instruction set as families of opcodes, and their expansion into one row for each encoding.
// Only instructions.cpp includes this.
#pragma once

#include "z80/isa/instructions.hpp"

namespace vft::z80::table {

using enum Mnemonic;
using enum Operand;

// An operand of a family: fixed, or chosen by some bits of the opcode.
struct Field {
    std::array<Operand, 8> choices{};  // `none` where the bits mean something else
    int count = 1;
    int shift = 0;
    int literal_step = 1;

    constexpr Field(Operand fixed = none) : choices{fixed} {}
    constexpr Field(std::array<Operand, 8> all, int how_many, int lowest_bit, int step = 1)
        : choices(all), count(how_many), shift(lowest_bit), literal_step(step) {}
};

constexpr std::array<Operand, 8> literals{literal, literal, literal, literal,
                                          literal, literal, literal, literal};
constexpr Field low_register({b, c, d, e, h, l, none, a}, 8, 0);
constexpr Field high_register({b, c, d, e, h, l, none, a}, 8, 3);
constexpr Field pair({bc, de, hl, sp}, 4, 4);
constexpr Field pair_but_hl({bc, de, none, sp}, 4, 4);
constexpr Field stacked_pair({bc, de, hl, af}, 4, 4);
constexpr Field next_pair({hl, de, bc}, 3, 0);
constexpr Field pointer({at_bc, at_de}, 2, 4);
constexpr Field condition({nz, z, nc, c, po, pe, p, m}, 8, 3);
constexpr Field near_condition({nz, z, nc, c}, 4, 3);
constexpr Field bit_number(literals, 8, 3);
constexpr Field restart(literals, 8, 3, 8);

struct Family {
    int opcode;  // with every field zero
    Mnemonic mnemonic;
    std::array<Field, 2> fields;
    Cost cost;   // reads are those beyond the instruction's own bytes
    Cost taken;  // if it differs
};

// clang-format off
constexpr Family unprefixed[] = {
    {0x40, ld, {high_register, low_register}, {4}},
    {0x46, ld, {high_register, at_hl}, {7, 1}},     {0x70, ld, {at_hl, low_register}, {7}},
    {0x06, ld, {high_register, byte}, {7}},         {0x36, ld, {at_hl, byte}, {10}},
    {0x0A, ld, {a, pointer}, {7, 1}},               {0x02, ld, {pointer, a}, {7}},
    {0x3A, ld, {a, at_word}, {13, 1}},              {0x32, ld, {at_word, a}, {13}},
    {0x2A, ld, {hl, at_word}, {16, 2}},             {0x22, ld, {at_word, hl}, {16}},
    {0x01, ld, {pair, word}, {10}},                 {0xF9, ld, {sp, hl}, {6}},
    {0xC5, push, {stacked_pair}, {11}},             {0xC1, pop, {stacked_pair}, {10, 2}},
    {0x08, ex, {af, af_alternate}, {4}},            {0xEB, ex, {de, hl}, {4}},
    {0xE3, ex, {at_sp, hl}, {19, 2}},               {0xD9, exx, {}, {4}},

    {0x80, add, {a, low_register}, {4}}, {0x86, add, {a, at_hl}, {7, 1}}, {0xC6, add, {a, byte}, {7}},
    {0x88, adc, {a, low_register}, {4}}, {0x8E, adc, {a, at_hl}, {7, 1}}, {0xCE, adc, {a, byte}, {7}},
    {0x90, sub, {low_register}, {4}},    {0x96, sub, {at_hl}, {7, 1}},    {0xD6, sub, {byte}, {7}},
    {0x98, sbc, {a, low_register}, {4}}, {0x9E, sbc, {a, at_hl}, {7, 1}}, {0xDE, sbc, {a, byte}, {7}},
    {0xA0, and_, {low_register}, {4}},   {0xA6, and_, {at_hl}, {7, 1}},   {0xE6, and_, {byte}, {7}},
    {0xA8, xor_, {low_register}, {4}},   {0xAE, xor_, {at_hl}, {7, 1}},   {0xEE, xor_, {byte}, {7}},
    {0xB0, or_, {low_register}, {4}},    {0xB6, or_, {at_hl}, {7, 1}},    {0xF6, or_, {byte}, {7}},
    {0xB8, cp, {low_register}, {4}},     {0xBE, cp, {at_hl}, {7, 1}},     {0xFE, cp, {byte}, {7}},
    {0x04, inc, {high_register}, {4}},   {0x34, inc, {at_hl}, {11, 1}},   {0x03, inc, {pair}, {6}},
    {0x05, dec, {high_register}, {4}},   {0x35, dec, {at_hl}, {11, 1}},   {0x0B, dec, {pair}, {6}},
    {0x09, add, {hl, pair}, {11}},

    {0x07, rlca, {}, {4}}, {0x0F, rrca, {}, {4}}, {0x17, rla, {}, {4}}, {0x1F, rra, {}, {4}},
    {0x27, daa, {}, {4}},  {0x2F, cpl, {}, {4}},  {0x37, scf, {}, {4}}, {0x3F, ccf, {}, {4}},
    {0x00, nop, {}, {4}},  {0x76, halt, {}, {4}}, {0xF3, di, {}, {4}},  {0xFB, ei, {}, {4}},

    {0xC3, jp, {word}, {10}},             {0xC2, jp, {condition, word}, {10}},
    {0x18, jr, {relative}, {12}},         {0x20, jr, {near_condition, relative}, {7}, {12}},
    {0xE9, jp, {at_hl}, {4}},             {0x10, djnz, {relative}, {8}, {13}},
    {0xCD, call, {word}, {17}},           {0xC4, call, {condition, word}, {10}, {17}},
    {0xC9, ret, {}, {10, 2}},             {0xC0, ret, {condition}, {5}, {11, 2}},
    {0xC7, rst, {restart}, {11}},
    {0xDB, in, {a, at_byte}, {11}},       {0xD3, out, {at_byte, a}, {11}},
};

constexpr Family after_cb[] = {
    {0x00, rlc, {low_register}, {8}},             {0x06, rlc, {at_hl}, {15, 1}},
    {0x08, rrc, {low_register}, {8}},             {0x0E, rrc, {at_hl}, {15, 1}},
    {0x10, rl, {low_register}, {8}},              {0x16, rl, {at_hl}, {15, 1}},
    {0x18, rr, {low_register}, {8}},              {0x1E, rr, {at_hl}, {15, 1}},
    {0x20, sla, {low_register}, {8}},             {0x26, sla, {at_hl}, {15, 1}},
    {0x28, sra, {low_register}, {8}},             {0x2E, sra, {at_hl}, {15, 1}},
    {0x30, sll, {low_register}, {8}},             {0x36, sll, {at_hl}, {15, 1}},
    {0x38, srl, {low_register}, {8}},             {0x3E, srl, {at_hl}, {15, 1}},
    {0x40, bit, {bit_number, low_register}, {8}}, {0x46, bit, {bit_number, at_hl}, {12, 1}},
    {0x80, res, {bit_number, low_register}, {8}}, {0x86, res, {bit_number, at_hl}, {15, 1}},
    {0xC0, set, {bit_number, low_register}, {8}}, {0xC6, set, {bit_number, at_hl}, {15, 1}},
};

constexpr Family after_ed[] = {
    {0x4B, ld, {pair_but_hl, at_word}, {20, 2}},  {0x43, ld, {at_word, pair_but_hl}, {20}},
    {0x57, ld, {a, i}, {9}}, {0x47, ld, {i, a}, {9}}, {0x5F, ld, {a, r}, {9}}, {0x4F, ld, {r, a}, {9}},
    {0x4A, adc, {hl, pair}, {15}},                {0x42, sbc, {hl, pair}, {15}},
    {0x40, in, {high_register, at_c}, {12}},      {0x41, out, {at_c, high_register}, {12}},
    {0x44, neg, {}, {8}},      {0x6F, rld, {}, {18, 1}},  {0x67, rrd, {}, {18, 1}},
    {0x45, retn, {}, {14, 2}}, {0x4D, reti, {}, {14, 2}},
    {0xA0, ldi, {}, {16, 1}},  {0xB0, ldir, {}, {16, 1}, {21, 1}},
    {0xA8, ldd, {}, {16, 1}},  {0xB8, lddr, {}, {16, 1}, {21, 1}},
    {0xA1, cpi, {}, {16, 1}},  {0xB1, cpir, {}, {16, 1}, {21, 1}},
    {0xA9, cpd, {}, {16, 1}},  {0xB9, cpdr, {}, {16, 1}, {21, 1}},
    {0xA2, ini, {}, {16}},     {0xB2, inir, {}, {16}, {21}},
    {0xAA, ind, {}, {16}},     {0xBA, indr, {}, {16}, {21}},
    {0xA3, outi, {}, {16, 1}}, {0xB3, otir, {}, {16, 1}, {21, 1}},
    {0xAB, outd, {}, {16, 1}}, {0xBB, otdr, {}, {16, 1}, {21, 1}},
};

constexpr Family undocumented_after_ed[] = {{0x70, in, {f, at_c}, {12}}, {0x71, out, {at_c, literal}, {12}}};

constexpr Family duplicates_after_ed[] = {
    {0x6B, ld, {hl, at_word}, {20, 2}}, {0x63, ld, {at_word, hl}, {20}},
    {0x4C, neg, {}, {8}}, {0x54, neg, {}, {8}}, {0x5C, neg, {}, {8}}, {0x64, neg, {}, {8}},
    {0x6C, neg, {}, {8}}, {0x74, neg, {}, {8}}, {0x7C, neg, {}, {8}},
    {0x55, retn, {}, {14, 2}}, {0x5D, retn, {}, {14, 2}}, {0x65, retn, {}, {14, 2}},
    {0x6D, retn, {}, {14, 2}}, {0x75, retn, {}, {14, 2}}, {0x7D, retn, {}, {14, 2}},
};

// The Next's core makes reads in push nn and nextreg whose data it does not use.
constexpr Family z80n_after_ed[] = {
    {0x23, swapnib, {}, {8}},             {0x24, mirror, {a}, {8}},         {0x27, test, {byte}, {11}},
    {0x28, bsla, {de, b}, {8}},           {0x29, bsra, {de, b}, {8}},       {0x2A, bsrl, {de, b}, {8}},
    {0x2B, bsrf, {de, b}, {8}},           {0x2C, brlc, {de, b}, {8}},       {0x30, mul, {d, e}, {8}},
    {0x31, add, {next_pair, a}, {8}},     {0x34, add, {next_pair, word}, {16}},
    {0x8A, push, {word_high_first}, {23, 1}},
    {0x91, nextreg, {byte, byte}, {20, 2}}, {0x92, nextreg, {byte, a}, {17, 2}},
    {0x90, outinb, {}, {16, 1}},          {0x98, jp, {at_c}, {13}},
    {0x93, pixeldn, {}, {8}},             {0x94, pixelad, {}, {8}},         {0x95, setae, {}, {8}},
    {0xA4, ldix, {}, {16, 1}},            {0xB4, ldirx, {}, {16, 1}, {21, 1}},
    {0xAC, lddx, {}, {16, 1}},            {0xBC, lddrx, {}, {16, 1}, {21, 1}},
    {0xA5, ldws, {}, {14, 1}},            {0xB7, ldpirx, {}, {16, 1}, {21, 1}},
};
// clang-format on

constexpr int value_bytes(Operand operand) {
    if (operand == word || operand == at_word || operand == word_high_first) return 2;
    return carries_value(operand) && operand != literal ? 1 : 0;
}

constexpr Cost plus(Cost cost, int tstates, int reads) {
    return {static_cast<std::uint8_t>(cost.tstates + tstates), static_cast<std::uint8_t>(cost.reads + reads)};
}

// More bytes, each of them one more read.
constexpr void lengthen(Instruction& row, int bytes, int tstates) {
    row.length = static_cast<std::uint8_t>(row.length + bytes);
    row.cost = plus(row.cost, tstates, bytes);
    row.taken = plus(row.taken, tstates, bytes);
}

struct Rows {
    Instruction items[1300]{};
    std::size_t count = 0;

    constexpr void add_row(const Instruction& row) { items[count++] = row; }

    constexpr void add_member(const Family& family, Prefix prefix, Standing standing, int first, int second) {
        const Field& left = family.fields[0];
        const Field& right = family.fields[1];
        Instruction row{family.mnemonic, {left.choices[first], right.choices[second]}};
        if ((left.count > 1 && row.operands[0] == none) || (right.count > 1 && row.operands[1] == none))
            return;
        if (row.operands[0] == literal) row.literal = static_cast<std::uint8_t>(first * left.literal_step);
        row.prefix = prefix;
        row.opcode =
            static_cast<std::uint8_t>(family.opcode + (first << left.shift) + (second << right.shift));
        row.standing = family.mnemonic == sll ? Standing::undocumented : standing;
        row.cost = family.cost;
        row.taken = family.taken.tstates != 0 ? family.taken : family.cost;
        row.length = 0;
        const int opcode_bytes = prefix == Prefix::none ? 1 : 2;
        lengthen(row, opcode_bytes + value_bytes(row.operands[0]) + value_bytes(row.operands[1]), 0);
        add_row(row);
    }

    constexpr void add_families(std::span<const Family> families, Prefix prefix, Standing standing) {
        for (const Family& family : families) {
            for (int first = 0; first < family.fields[0].count; ++first) {
                for (int second = 0; second < family.fields[1].count; ++second) {
                    add_member(family, prefix, standing, first, second);
                }
            }
        }
    }

    // Two bits of the opcode give modes 0, 0, 1 and 2, and a third is ignored.
    constexpr void add_interrupt_modes() {
        for (int bits = 0; bits < 8; ++bits) {
            const Standing standing = bits == 1 || bits > 3 ? Standing::duplicate : Standing::documented;
            add_member({0x46 + bits * 8, im, {literal}, {8}}, Prefix::ed, standing, 0, 0);
            items[count - 1].literal = static_cast<std::uint8_t>(bits % 4 == 0 ? 0 : bits % 4 - 1);
        }
    }

    // DD and FD turn (hl) into (ix+d) and (iy+d) or, where there is no (hl), replace hl, h and l.
    constexpr void add_indexed(Instruction row, bool is_ix) {
        const Operands plain = row.operands;
        const bool reaches_memory = (plain[0] == at_hl || plain[1] == at_hl) && row.mnemonic != jp;
        for (Operand& operand : row.operands) {
            if (operand == at_hl)
                operand = reaches_memory ? (is_ix ? ix_offset : iy_offset) : is_ix ? at_ix : at_iy;
            if (reaches_memory) continue;
            if (operand == h || operand == l) row.standing = Standing::undocumented;
            if (operand == hl && !(row.mnemonic == ex && plain[0] == de)) operand = is_ix ? ix : iy;
            if (operand == h) operand = is_ix ? ixh : iyh;
            if (operand == l) operand = is_ix ? ixl : iyl;
        }
        if (row.operands[0] == plain[0] && row.operands[1] == plain[1]) return;
        row.prefix = is_ix ? Prefix::dd : Prefix::fd;
        // Adding the offset takes five T-states, three of which can overlap the fetch of a value.
        lengthen(row, reaches_memory ? 2 : 1, !reaches_memory ? 4 : plain[1] == byte ? 9 : 12);
        add_row(row);
    }

    // After DD CB and FD CB, the opcodes that name a register also copy their result to it.
    constexpr void add_indexed_bits(Instruction row, bool is_ix) {
        const std::size_t place = row.operands[0] == literal ? 1 : 0;
        if (row.operands[place] != at_hl) return;
        row.operands[place] = is_ix ? ix_offset : iy_offset;
        row.prefix = is_ix ? Prefix::dd_cb : Prefix::fd_cb;
        lengthen(row, 2, 8);
        add_row(row);
        row.standing = row.mnemonic == bit ? Standing::duplicate : Standing::undocumented;
        for (int bits = 0; bits < 8; ++bits) {
            row.opcode = static_cast<std::uint8_t>((row.opcode & 0xF8) | bits);
            if (row.mnemonic != bit) row.operands[place + 1] = low_register.choices[bits];
            if (low_register.choices[bits] != none) add_row(row);
        }
    }
};

constexpr Rows expand() {
    Rows rows;
    rows.add_families(unprefixed, Prefix::none, Standing::documented);
    rows.add_families(after_cb, Prefix::cb, Standing::documented);
    for (std::size_t n = 0, plain_count = rows.count; n < plain_count; ++n) {
        for (const bool is_ix : {true, false}) {
            if (rows.items[n].prefix == Prefix::none) rows.add_indexed(rows.items[n], is_ix);
            if (rows.items[n].prefix == Prefix::cb) rows.add_indexed_bits(rows.items[n], is_ix);
        }
    }
    rows.add_families(after_ed, Prefix::ed, Standing::documented);
    rows.add_families(undocumented_after_ed, Prefix::ed, Standing::undocumented);
    rows.add_families(duplicates_after_ed, Prefix::ed, Standing::duplicate);
    rows.add_families(z80n_after_ed, Prefix::ed, Standing::z80n);
    rows.add_interrupt_modes();
    return rows;
}

inline constexpr Rows all = expand();

}  // namespace vft::z80::table
