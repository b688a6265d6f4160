#include "z80/isa/instructions.hpp"

#include <algorithm>

#include "z80/isa/instructions_table.hpp"

namespace vft::z80 {
namespace {

// clang-format off
constexpr std::array<std::string_view, mnemonic_count> mnemonic_names{
    "adc", "add", "and", "bit", "brlc", "bsla", "bsra", "bsrf", "bsrl", "call", "ccf", "cp", "cpd", "cpdr",
    "cpi", "cpir", "cpl", "daa", "dec", "di", "djnz", "ei", "ex", "exx", "halt", "im", "in", "inc", "ind",
    "indr", "ini", "inir", "jp", "jr", "ld", "ldd", "lddr", "lddrx", "lddx", "ldi", "ldir", "ldirx", "ldix",
    "ldpirx", "ldws", "mirror", "mul", "neg", "nextreg", "nop", "or", "otdr", "otir", "out", "outd", "outi",
    "outinb", "pixelad", "pixeldn", "pop", "push", "res", "ret", "reti", "retn", "rl", "rla", "rlc", "rlca",
    "rld", "rr", "rra", "rrc", "rrca", "rrd", "rst", "sbc", "scf", "set", "setae", "sla", "sll", "sra",
    "srl", "sub", "swapnib", "test", "xor"};

constexpr std::string_view operand_names[]{
    "", "a", "b", "c", "d", "e", "h", "l", "i", "r", "f", "ixh", "ixl", "iyh", "iyl",
    "af", "af'", "bc", "de", "hl", "sp", "ix", "iy", "nz", "z", "nc", "po", "pe", "p", "m",
    "(bc)", "(de)", "(hl)", "(sp)", "(c)", "(ix)", "(iy)",
    "(ix+d)", "(iy+d)", "(nn)", "(n)", "nn", "n", "nn", "address", "n"};
// clang-format on

static_assert(std::is_sorted(mnemonic_names.begin(), mnemonic_names.end()));
static_assert(std::size(operand_names) == static_cast<std::size_t>(Operand::literal) + 1);

// The indexes hold a row's number plus one, or zero for none.
using RowNumber = std::uint16_t;

constexpr const Instruction* row_numbered(RowNumber number) {
    return number == 0 ? nullptr : &table::all.items[number - 1];
}

constexpr std::size_t encoding_key(Prefix prefix, std::uint8_t opcode) {
    return static_cast<std::size_t>(prefix) << 8 | opcode;
}

constexpr auto by_encoding = [] {
    std::array<RowNumber, encoding_key(Prefix::fd_cb, 0xFF) + 1> index{};
    for (RowNumber n = 0; n < table::all.count; ++n) {
        index[encoding_key(table::all.items[n].prefix, table::all.items[n].opcode)] = n + 1;
    }
    return index;
}();

constexpr std::uint32_t spelling_key(Mnemonic mnemonic, const Operands& operands) {
    auto key = static_cast<std::uint32_t>(mnemonic);
    for (Operand operand : operands) {
        if (operand > Operand::word) operand = Operand::word;
        if (operand == Operand::at_byte) operand = Operand::at_word;
        key = key << 8 | static_cast<std::uint32_t>(operand);
    }
    return key;
}

struct SpellingIndex {
    static constexpr int bits = 11;
    std::uint32_t keys[1 << bits]{};
    RowNumber rows[1 << bits]{};

    constexpr std::size_t place_of(std::uint32_t key) const {
        std::size_t place = key * 0x9E3779B1U >> (32 - bits);
        while (rows[place] != 0 && keys[place] != key) place = (place + 1) % (1 << bits);
        return place;
    }
};

constexpr SpellingIndex by_spelling = [] {
    SpellingIndex index;
    for (RowNumber n = 0; n < table::all.count; ++n) {
        const Instruction& row = table::all.items[n];
        const std::uint32_t key = spelling_key(row.mnemonic, row.operands);
        const std::size_t place = index.place_of(key);
        if (row.standing == Standing::duplicate || index.rows[place] != 0) continue;
        index.keys[place] = key;
        index.rows[place] = n + 1;
    }
    return index;
}();

}  // namespace

std::span<const Instruction> instructions() { return {table::all.items, table::all.count}; }

std::string_view name(Mnemonic mnemonic) { return mnemonic_names[static_cast<std::size_t>(mnemonic)]; }

std::string_view name(Operand operand) { return operand_names[static_cast<std::size_t>(operand)]; }

std::optional<Mnemonic> mnemonic_named(std::string_view lower_case) {
    const auto found = std::lower_bound(mnemonic_names.begin(), mnemonic_names.end(), lower_case);
    if (found == mnemonic_names.end() || *found != lower_case) return std::nullopt;
    return static_cast<Mnemonic>(found - mnemonic_names.begin());
}

const Instruction* find_instruction(Mnemonic mnemonic, Operands operands) {
    return row_numbered(by_spelling.rows[by_spelling.place_of(spelling_key(mnemonic, operands))]);
}

const Instruction* instruction_at(Prefix prefix, std::uint8_t opcode) {
    return row_numbered(by_encoding[encoding_key(prefix, opcode)]);
}

const Instruction* with_literal(const Instruction& instruction, std::int32_t literal) {
    // A literal always lies in bits 3 to 5.
    for (unsigned bits = 0; bits < 8; ++bits) {
        const Instruction* sibling =
            instruction_at(instruction.prefix, low_byte((instruction.opcode & 0xC7U) | bits << 3));
        if (sibling != nullptr && sibling->literal == literal && sibling->mnemonic == instruction.mnemonic &&
            sibling->operands == instruction.operands && sibling->standing != Standing::duplicate) {
            return sibling;
        }
    }
    return nullptr;
}

Encoding encode(const Instruction& instruction, const Values& values) {
    Encoding encoding;
    const auto put = [&encoding](unsigned byte) { encoding.bytes[encoding.length++] = low_byte(byte); };
    const Prefix prefix = instruction.prefix;
    const bool opcode_comes_last = prefix == Prefix::dd_cb || prefix == Prefix::fd_cb;
    if (prefix == Prefix::dd || prefix == Prefix::dd_cb) put(0xDD);
    if (prefix == Prefix::fd || prefix == Prefix::fd_cb) put(0xFD);
    if (prefix == Prefix::ed) put(0xED);
    if (prefix == Prefix::cb || opcode_comes_last) put(0xCB);
    if (!opcode_comes_last) put(instruction.opcode);
    for (std::size_t n = 0; n < 2; ++n) {
        const auto value = static_cast<unsigned>(values[n]);
        const int size = table::value_bytes(instruction.operands[n]);
        const bool high_first = instruction.operands[n] == Operand::word_high_first;
        if (size >= 1) put(high_first ? value >> 8 : value);
        if (size == 2) put(high_first ? value : value >> 8);
    }
    if (opcode_comes_last) put(instruction.opcode);
    return encoding;
}

}  // namespace vft::z80
