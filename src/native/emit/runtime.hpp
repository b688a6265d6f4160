// The routines of asm/native/, as compiled code calls them.
#pragma once

#include <string>

#include "native/emit/code.hpp"

namespace vft::native {

struct Routine {
    std::string_view name;
    std::vector<Pair> in;  // in the order of the operation's operands
    std::vector<Pair> out;
    PairSet changes = any_pair;
    bool is_macro = false;  // one copy is made for each Instruction::number
};

const Routine& routine_for(Op op);
std::string routine_label(Op op, int number);

}  // namespace vft::native
