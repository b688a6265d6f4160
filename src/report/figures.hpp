// Numbers and sentences that the reports share.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "report/timing/timing.hpp"

namespace vft::report {

// How the figures of this report came about.
std::string timing_method(const Timing& timing);

// "T-states", or "true T-states".
std::string_view unit_of(Clock clock);
// For a speed of 0 to 3.
double megahertz(int speed);
// Such as "1,234,567".
std::string with_commas(std::uint64_t number);
// "78", or "78-92".
std::string tstate_range(const WordTiming& word, Clock clock = nominal_clock);
// What the word is made of, and what its figures leave out.
std::string remarks_on(const WordTiming& word);
// Such as "38.5", or "38".
std::string to_tenths(double number);
// How many times as fast `ours` is, going by the middle of each range.
double speed_ratio(const WordTiming& ours, const WordTiming& theirs, Clock clock = nominal_clock);
// The word of the other report that can be set beside this one.
const WordTiming* counterpart(const WordTiming& word, const Timing* against);

struct Comparison {
    int words = 0;
    double mean_ratio = 1;  // geometric
};
Comparison compare(const Timing& ours, const Timing& theirs, Clock clock = nominal_clock);
// True clocks can be set side by side only at one speed.
bool have_like_true_clocks(const Timing& ours, const Timing* theirs);

}  // namespace vft::report
