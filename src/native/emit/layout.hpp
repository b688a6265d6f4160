// From blocks of Z80 code to one listing.
#pragma once

#include "native/emit/code.hpp"

namespace vft::native {

struct CodeBlock {
    struct Way {
        int to = 0;
        double frequency = 0;
    };

    Listing code;
    Operand condition = Operand::none;  // for the first way, if there are two
    std::vector<Way> ways;
    double frequency = 0;
    Origin origin;  // of its end
};

// Orders the blocks so that the busiest jumps fall away. The first stays first.
Listing lay_out(const std::vector<CodeBlock>& blocks);

// Removes what neighbouring instructions make needless, and shortens jumps.
void polish(Listing& listing);

}  // namespace vft::native
