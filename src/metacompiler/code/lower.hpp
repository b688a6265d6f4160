// Library CODE words, turned into Forth that loads without the ASSEMBLER vocabulary.
#pragma once

#include <string>

#include "base/text/source.hpp"

namespace vft::metacompiler {

// The text of `source`, with the instructions of each CODE ... C; (or ;CODE ... C;) written as `C,` and `,`.
// Forth between the instructions stays as it is, and so does every line break, so line numbers hold.
// Without `z80n`, a Z80N instruction is an error. Throws an Error that names the faulty instruction.
std::string lower_code_words(const SourceFile& source, bool z80n);

}  // namespace vft::metacompiler
