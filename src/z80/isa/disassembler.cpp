#include "z80/isa/disassembler.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

namespace vft::z80 {
namespace {

struct OpcodePlace {
    Prefix prefix;
    std::size_t opcode;
    std::size_t values;
};

OpcodePlace find_opcode(const std::array<std::uint8_t, 4>& bytes) {
    const bool bits = bytes[1] == 0xCB;
    switch (bytes[0]) {
        case 0xCB: return {Prefix::cb, 1, 2};
        case 0xED: return {Prefix::ed, 1, 2};
        case 0xDD: return {bits ? Prefix::dd_cb : Prefix::dd, bits ? 3U : 1U, 2};
        case 0xFD: return {bits ? Prefix::fd_cb : Prefix::fd, bits ? 3U : 1U, 2};
        default: return {Prefix::none, 0, 1};
    }
}

void read_values(Decoded& decoded, std::size_t at, std::uint16_t address) {
    const auto& bytes = decoded.encoding.bytes;
    for (std::size_t n = 0; n < decoded.values.size(); ++n) {
        std::int32_t& value = decoded.values[n];
        switch (decoded.instruction->operands[n]) {
            case Operand::ix_offset:
            case Operand::iy_offset: value = static_cast<std::int8_t>(bytes[at++]); break;
            case Operand::at_byte:
            case Operand::byte: value = bytes[at++]; break;
            case Operand::at_word:
            case Operand::word: value = word_at(bytes, at); break;
            case Operand::word_high_first: value = make_word(bytes[at], bytes[at + 1]); break;
            case Operand::relative:
                value = (address + 2 + static_cast<std::int8_t>(bytes[at])) & 0xFFFF;
                break;
            case Operand::literal: value = decoded.instruction->literal; break;
            default: break;
        }
    }
}

std::string address_text(std::int32_t value, const Labels& labels) {
    const auto found = labels.find(static_cast<std::uint16_t>(value));
    return found != labels.end() ? found->second : fmt::format("${:04X}", value);
}

std::string operand_text(const Decoded& decoded, std::size_t n, const Labels& labels) {
    const std::int32_t value = decoded.values[n];
    switch (const Operand operand = decoded.instruction->operands[n]) {
        case Operand::ix_offset: return fmt::format("(ix{:+})", value);
        case Operand::iy_offset: return fmt::format("(iy{:+})", value);
        case Operand::at_byte: return fmt::format("(${:02X})", value);
        case Operand::byte: return fmt::format("${:02X}", value);
        case Operand::at_word: return "(" + address_text(value, labels) + ")";
        case Operand::word:
        case Operand::word_high_first:
        case Operand::relative: return address_text(value, labels);
        case Operand::literal:
            if (decoded.instruction->mnemonic == Mnemonic::rst) return fmt::format("${:02X}", value);
            return std::to_string(value);
        default: return std::string(name(operand));
    }
}

std::string hex_bytes(ByteView bytes, std::string_view lead, std::string_view separator) {
    std::string text;
    for (const std::uint8_t byte : bytes) {
        text += fmt::format("{}{}{:02X}", text.empty() ? "" : separator, lead, byte);
    }
    return text;
}

std::string data_text(const Decoded& decoded) { return "db " + hex_bytes(decoded.encoding.view(), "$", ","); }

bool names_an_address(Operand operand) {
    return operand == Operand::word || operand == Operand::at_word || operand == Operand::word_high_first ||
           operand == Operand::relative;
}

// An assembler takes a relative jump across the end of memory to be out of range.
bool wraps(const Decoded& decoded, std::uint16_t address) {
    const Operands& operands = decoded.instruction->operands;
    const int target = address + 2 + static_cast<std::int8_t>(decoded.encoding.bytes[1]);
    return std::count(operands.begin(), operands.end(), Operand::relative) != 0 &&
           (target < 0 || target > 0xFFFF);
}

std::string source_line(const Decoded& decoded, std::uint16_t address, const Labels& labels) {
    const Instruction* instruction = decoded.instruction;
    std::string text = to_text(decoded, labels);
    std::string remark;
    if (instruction != nullptr && (instruction->standing == Standing::duplicate || wraps(decoded, address))) {
        remark = "  " + std::exchange(text, data_text(decoded));
    } else if (instruction != nullptr && instruction->prefix == Prefix::ed && instruction->opcode == 0x71) {
        remark = "  out0-ok";
    }
    std::string tstates = std::to_string(decoded.cost.tstates);
    if (decoded.taken.tstates != decoded.cost.tstates) tstates += fmt::format("/{}", decoded.taken.tstates);
    return fmt::format("        {:<27} ; {:04X}  {:<11} {:>5}{}\n", text, address,
                       hex_bytes(decoded.encoding.view(), "", " "), tstates, remark);
}

}  // namespace

Decoded decode(ByteView code, std::uint16_t address, bool z80n) {
    Decoded decoded;
    std::copy_n(code.begin(), std::min<std::size_t>(code.size(), 4), decoded.encoding.bytes.begin());
    const OpcodePlace place = find_opcode(decoded.encoding.bytes);
    const Instruction* found = instruction_at(place.prefix, decoded.encoding.bytes[place.opcode]);
    if (found != nullptr && found->standing == Standing::z80n && !z80n) found = nullptr;
    const std::uint8_t length = found != nullptr ? found->length : place.prefix == Prefix::ed ? 2 : 1;
    decoded.encoding.length = static_cast<std::uint8_t>(std::min<std::size_t>(length, code.size()));
    std::fill(decoded.encoding.bytes.begin() + decoded.encoding.length, decoded.encoding.bytes.end(), 0);
    if (length > code.size()) return decoded;
    if (found == nullptr) {
        decoded.cost = decoded.taken = {static_cast<std::uint8_t>(4 * length), length};
        return decoded;
    }
    decoded.instruction = found;
    decoded.cost = found->cost;
    decoded.taken = found->taken;
    read_values(decoded, place.values, address);
    return decoded;
}

std::string to_text(const Decoded& decoded, const Labels& labels) {
    if (decoded.instruction == nullptr) return data_text(decoded);
    std::string text(name(decoded.instruction->mnemonic));
    for (std::size_t n = 0; n < 3 && decoded.instruction->operands[n] != Operand::none; ++n) {
        text += (n == 0 ? " " : ",") + operand_text(decoded, n, labels);
    }
    return text;
}

std::string disassemble(ByteView code, std::uint16_t origin, const Labels& labels, bool z80n) {
    std::string body;
    std::set<std::uint16_t> mentioned;
    std::set<std::uint16_t> placed;
    bool uses_z80n = false;
    for (std::size_t offset = 0; offset < code.size();) {
        const auto address = static_cast<std::uint16_t>(origin + offset);
        const Decoded decoded = decode(code.subspan(offset), address, z80n);
        if (const auto label = labels.find(address); label != labels.end() && placed.insert(address).second) {
            body += label->second + ":\n";
        }
        body += source_line(decoded, address, labels);
        offset += decoded.encoding.length;
        if (decoded.instruction == nullptr) continue;
        uses_z80n |= decoded.instruction->standing == Standing::z80n;
        for (std::size_t n = 0; n < decoded.values.size(); ++n) {
            if (names_an_address(decoded.instruction->operands[n])) mentioned.insert(decoded.values[n]);
        }
    }

    std::string head = uses_z80n ? "        opt --zxnext\n" : "";
    for (const auto& [address, label] : labels) {
        if (mentioned.contains(address) && !placed.contains(address)) {
            head += fmt::format("{:<7} equ ${:04X}\n", label, address);
        }
    }
    return head + fmt::format("        org ${:04X}\n", origin) + body;
}

}  // namespace vft::z80
