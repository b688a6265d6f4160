// Intel HEX text.
#pragma once

#include "assembler/output/emitter.hpp"

namespace vft::assembler {

std::string hex_records(ByteView bytes, int address);
// The records for the raw stream from `start` on.
std::string hex_of_stream(const Emitter& code, std::size_t start);
// A start address that is absent or negative gets no record.
std::string hex_ending(std::optional<std::int32_t> start_address);

}  // namespace vft::assembler
