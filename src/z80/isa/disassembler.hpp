// From bytes back to instructions, and to source that assembles to the same bytes.
#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "base/bytes.hpp"
#include "z80/isa/instructions.hpp"

namespace vft::z80 {

struct Decoded {
    // Null for bytes that do nothing (a stray prefix, an unused ED opcode) or are cut short.
    const Instruction* instruction = nullptr;
    Encoding encoding;  // the bytes, and so the length
    Values values{};    // a relative operand's is the address that it leads to
    Cost cost;
    Cost taken;
};

// The instruction at the start of `code`, which is not empty and lies at `address`.
Decoded decode(ByteView code, std::uint16_t address, bool z80n = true);

using Labels = std::map<std::uint16_t, std::string>;

// Such as "ld a,(ix+5)" or "jp $8000"; a db line for bytes that have no spelling.
std::string to_text(const Decoded& decoded, const Labels& labels = {});

// A whole source file. Each line's comment gives its address, bytes and T-states.
std::string disassemble(ByteView code, std::uint16_t origin, const Labels& labels, bool z80n);

}  // namespace vft::z80
