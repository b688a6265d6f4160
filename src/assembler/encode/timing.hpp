// The T-states of the instructions so far, and the source's claims about them.
#pragma once

#include "assembler/symbols/evaluator.hpp"

namespace vft::assembler {

// Running totals: with no condition taken, and with every one.
struct Tstates {
    std::int64_t plain = 0;
    std::int64_t taken = 0;
};

struct Timing {
    struct Check {
        const Piece* where = nullptr;
        Tstates before;
        Value plain;
        std::optional<Value> taken;
    };

    Tstates total;
    std::vector<Check> open_checks;
};

}  // namespace vft::assembler
