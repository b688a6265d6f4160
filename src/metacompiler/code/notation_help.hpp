// What `vft help` says of the notation of CODE words. The examples come from the table that the compiler
// reads.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace vft::metacompiler {

struct NotationExample {
    std::string notation;  // such as "LDN B'| 5 N,"
    std::string assembly;  // the same, as "ld b,5"
    bool needs_z80n = false;
};

// One for each op-code word that is not simply a mnemonic with no operand.
std::vector<NotationExample> notation_examples();

// All of the notation for CODE, ;CODE and ASSEMBLER, and the part that matters for one of its words. Else
// nothing.
std::string explain_notation(std::string_view word);

}  // namespace vft::metacompiler
