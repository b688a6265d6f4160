// Reads a symbol file, to name the addresses in a disassembly.
#pragma once

#include "base/text/source.hpp"
#include "z80/isa/disassembler.hpp"

namespace vft::assembler {

// Lines are "name: EQU value", as --sym and other assemblers write them. An address keeps its first
// name. Names that source could not use as labels are left out.
z80::Labels read_symbol_file(const SourceFile& file);

}  // namespace vft::assembler
