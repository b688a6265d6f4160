#include "report/figures.hpp"

#include <fmt/core.h>

#include <cmath>

#include "base/text/text.hpp"
#include "runner/outcome.hpp"

namespace vft::report {

std::string timing_method(const Timing& timing) {
    const std::string true_clocks =
        !timing.true_speed ? "--waits measures true T-states too."
        : *timing.true_speed == 0
            ? "True T-states include contention: each is the mean of running the word over and over for one "
              "frame at 3.5 MHz."
            : fmt::format("True T-states include the wait states that the machine has at {} MHz.",
                          megahertz(*timing.true_speed));
    return "T-states are counted in the simulator and checked against the instruction table. A word runs "
           "from "
           "its xt to the next word's, so its NEXT is included; a range covers edge and random arguments. "
           "Microseconds at 28 MHz include the Next's wait state on every memory read. Those at 3.5 MHz "
           "leave "
           "out contention, which slows only $4000-$7FFF while the screen is drawn. " +
           true_clocks;
}

std::string_view unit_of(Clock clock) { return clock == true_clock ? "true T-states" : "T-states"; }

double megahertz(int speed) { return 3.5 * (1U << speed); }

std::string with_commas(std::uint64_t number) {
    std::string text = std::to_string(number);
    for (std::size_t end = text.size(); end > 3; end -= 3) text.insert(end - 3, ",");
    return text;
}

std::string to_tenths(double number) { return fmt::format("{:g}", std::round(number * 10) / 10); }

std::string tstate_range(const WordTiming& word, Clock clock) {
    if (word.least.*clock == word.most.*clock) return std::to_string(word.most.*clock);
    return fmt::format("{}-{}", word.least.*clock, word.most.*clock);
}

std::string remarks_on(const WordTiming& word) {
    std::vector<std::string> remarks;
    if (!word.primitive) remarks.emplace_back("in Forth");
    if (!word.remark.empty()) remarks.push_back(word.remark);
    if (word.firmware_calls > 0) remarks.push_back(runner::free_calls_text(word.firmware_calls));
    return join(remarks, "; ");
}

double speed_ratio(const WordTiming& ours, const WordTiming& theirs, Clock clock) {
    return static_cast<double>(theirs.least.*clock + theirs.most.*clock) /
           (ours.least.*clock + ours.most.*clock);
}

bool have_like_true_clocks(const Timing& ours, const Timing* theirs) {
    return theirs != nullptr && ours.true_speed && ours.true_speed == theirs->true_speed;
}

const WordTiming* counterpart(const WordTiming& word, const Timing* against) {
    return against == nullptr ? nullptr : against->word(word.name);
}

Comparison compare(const Timing& ours, const Timing& theirs, Clock clock) {
    Comparison result;
    double logarithms = 0;
    for (const WordTiming& word : ours.words) {
        if (const WordTiming* other = theirs.word(word.name)) {
            logarithms += std::log(speed_ratio(word, *other, clock));
            ++result.words;
        }
    }
    if (result.words > 0) result.mean_ratio = std::exp(logarithms / result.words);
    return result;
}

}  // namespace vft::report
