// Which of sjasmplus's three passes each of ours stands for.
//
// Scripts and programs act on that number, and remember what they did. So a source that has any is run in
// rounds of three passes, with a fresh Lua for each, until the third pass of a round has settled.
#pragma once

#include "assembler/foresight.hpp"
#include "assembler/limits.hpp"
#include "assembler/symbols/symbols.hpp"

namespace vft::assembler {

class Schedule {
public:
    static constexpr int last_stage = 3;

    Schedule(Symbols& symbols, Foresight& foresight) : symbols_(symbols), foresight_(foresight) {}

    void require_three_passes() { needs_three_ = true; }
    void require_rounds() { needs_three_ = in_rounds_ = true; }

    int stage() const {
        return in_rounds_ ? (symbols_.pass() - 1) % last_stage + 1 : std::min(symbols_.pass(), last_stage);
    }
    bool pass_may_be_last() const { return !needs_three_ || stage() == last_stage; }
    int most_passes() const { return in_rounds_ ? last_stage * limits::rounds : limits::passes; }
    // The symbols that keep this pass from being the last.
    std::vector<const Name*> moving_symbols() const;
    void prepare_next_pass();

private:
    struct Outcome {
        Symbols::Values values;
        Foresight foresight;
    };

    Symbols& symbols_;
    Foresight& foresight_;
    bool needs_three_ = false;
    bool in_rounds_ = false;
    std::optional<Outcome> last_third_pass_;
};

}  // namespace vft::assembler
