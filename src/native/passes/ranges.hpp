// The numbers that each value can be, at each place.
#pragma once

#include "native/graph/flow.hpp"

namespace vft::native {

// A stretch of the circle of 16-bit numbers. It need not lie within the signed or the unsigned ones.
struct Range {
    int low = 0;
    int high = 0xFFFF;

    static Range between(std::int64_t low, std::int64_t high);
    int width() const { return high - low; }
    // The least stretch of that kind of number that holds this one.
    Range with_sign() const;
    Range without_sign() const;
    Range seen_by(Op comparison) const;
    bool is_within(int lowest, int highest) const { return low >= lowest && high <= highest; }
    bool is_byte() const { return is_within(0, 0xFF); }
    bool is_positive() const { return is_within(0, 0x7FFF); }  // or zero
    Range joined(Range other) const;

    bool operator==(const Range&) const = default;
};

// Whether a comparison is bound to hold, or bound to fail.
std::optional<bool> decide(Op comparison, Range first, Range second);

class Ranges {
public:
    explicit Ranges(const Graph& graph);

    Range anywhere(Value value) const;
    // With what the branches that lead to the block have found out.
    Range in_block(Value value, int block) const;

private:
    struct Fact {
        Op comparison = Op::copy;
        Value first;
        Value second;
    };

    Range refined(Value value, Range range, const Fact& fact) const;
    Range on_edge(Value value, int block, std::size_t edge) const;
    Range counted_index(const Graph& graph, int header, std::size_t parameter) const;
    bool update_parameters(const Graph& graph, int block);
    bool update(Value value, Range range);

    Flow flow_;
    Definitions definitions_;  // only while the ranges are being found
    std::vector<std::optional<Range>> ranges_;
    std::vector<int> growths_;
    std::vector<Fact> tests_;        // by block
    std::vector<Fact> entry_facts_;  // by block
    std::vector<int> last_fact_;     // the nearest dominator that has one
};

}  // namespace vft::native
