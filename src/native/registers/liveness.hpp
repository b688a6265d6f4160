// Which values are still needed at each place, and how soon.
#pragma once

#include <set>

#include "native/graph/flow.hpp"

namespace vft::native {

class LiveSet {
public:
    struct Entry {
        int id = 0;
        int distance = 0;  // to its next use, in instructions
        bool operator==(const Entry&) const = default;
    };
    // Leaving a loop counts as this many.
    static constexpr int beyond_loop = 1000;

    bool has(int id) const { return find(id) != nullptr; }
    const Entry* find(int id) const;
    void use(Value value, int distance = 0);
    void forget(const Values& values);
    // From after the instruction to before it.
    void step_back(const Instruction& instruction);

    auto begin() const { return entries_.begin(); }
    auto end() const { return entries_.end(); }
    bool operator==(const LiveSet&) const = default;

private:
    std::vector<Entry> entries_;  // by id
};

struct Liveness {
    Liveness(const Graph& graph, const Flow& flow);
    // After each of the block's instructions, and last, after its end.
    std::vector<LiveSet> through(const Graph& graph, int block) const;

    std::vector<LiveSet> in;  // with the block's own parameters
    std::vector<LiveSet> out;
};

// For each value, those that are live where it is set.
std::vector<std::set<int>> find_conflicts(const Graph& graph, const Liveness& liveness);

}  // namespace vft::native
