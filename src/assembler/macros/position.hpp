// Where a pass is in the source.
#pragma once

#include "assembler/syntax/statement.hpp"

namespace vft::assembler {

// An `if` block that is open.
struct Conditional {
    const Piece* where = nullptr;
    bool taken = false;
    bool had_else = false;
    const Name* tests_existence_of = nullptr;
};

struct Position {
    Frame* frame = nullptr;
    int depth = 0;
    std::vector<Conditional> conditionals;
    std::vector<const std::string_view*> shadowed_arguments;  // by the macros that are running
    bool ended = false;
    std::int32_t here = 0;  // $
};

}  // namespace vft::assembler
