// The arguments that each word is timed with.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "report/timing/test_bench.hpp"

namespace vft::report {

// A signature names what a word takes, much as its stack comment does: "a u c" for FILL.
// This is the one on record for a name, which holds for every vForth.
std::optional<std::string> standard_signature(std::string_view name);
// That, or else one made from the word's stack comment or from the words that it is fused from.
std::string signature_of(const runner::Dictionary& dictionary, const runner::Word& word);

// Every combination of edge values, or a fixed sample where those are too many, and some random ones.
std::vector<Situation> situations_for(std::string_view signature, TestBench& bench);
// What a reader should know about the range, or nothing.
std::string remark_on(std::string_view signature);

}  // namespace vft::report
