// Numbers and sentences that the reports share.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "report/timing/timing.hpp"

namespace vft::report {

inline constexpr std::string_view timing_method =
    "T-states are counted in the simulator and checked against the instruction table. A word runs from "
    "its xt to the next word's, so its NEXT is included; a range covers edge and random arguments. "
    "Microseconds at 28 MHz include the Next's wait state on every memory read. Those at 3.5 MHz leave "
    "out contention, which slows only $4000-$7FFF while the screen is drawn. Calls into the firmware "
    "count as free.";

// Such as "1,234,567".
std::string with_commas(std::uint64_t number);
// "78", or "78-92".
std::string tstate_range(const WordTiming& word);
// How many times as fast `ours` is, going by the middle of each range.
double speed_ratio(const WordTiming& ours, const WordTiming& theirs);
// The word of the other report that can be set beside this one.
const WordTiming* counterpart(const WordTiming& word, const Timing* against);

struct Comparison {
    int words = 0;
    double mean_ratio = 1;  // geometric
};
Comparison compare(const Timing& ours, const Timing& theirs);

}  // namespace vft::report
