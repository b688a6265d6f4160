#include "report/figures.hpp"

#include <fmt/core.h>

#include <cmath>

namespace vft::report {

std::string with_commas(std::uint64_t number) {
    std::string text = std::to_string(number);
    for (std::size_t end = text.size(); end > 3; end -= 3) text.insert(end - 3, ",");
    return text;
}

std::string tstate_range(const WordTiming& word) {
    if (word.least.tstates == word.most.tstates) return std::to_string(word.most.tstates);
    return fmt::format("{}-{}", word.least.tstates, word.most.tstates);
}

double speed_ratio(const WordTiming& ours, const WordTiming& theirs) {
    return static_cast<double>(theirs.least.tstates + theirs.most.tstates) /
           (ours.least.tstates + ours.most.tstates);
}

const WordTiming* counterpart(const WordTiming& word, const Timing* against) {
    return against == nullptr ? nullptr : against->word(word.name);
}

Comparison compare(const Timing& ours, const Timing& theirs) {
    Comparison result;
    double logarithms = 0;
    for (const WordTiming& word : ours.words) {
        if (const WordTiming* other = theirs.word(word.name)) {
            logarithms += std::log(speed_ratio(word, *other));
            ++result.words;
        }
    }
    if (result.words > 0) result.mean_ratio = std::exp(logarithms / result.words);
    return result;
}

}  // namespace vft::report
