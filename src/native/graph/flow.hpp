// The shape of a graph: order, dominators, loops, and a guess at how often each block runs.
#pragma once

#include "native/graph/graph.hpp"

namespace vft::native {

struct Loop {
    int header = 0;
    std::vector<int> blocks;   // in order
    std::vector<int> latches;  // those with an edge back to the header
    std::vector<bool> holds;   // by block
};

struct Flow {
    explicit Flow(const Graph& graph);

    bool dominates(int first, int second) const;
    bool is_back_edge(int from, int to) const { return rank[to] <= rank[from]; }
    // The one block outside a loop that leads into it, if that leads nowhere else.
    std::optional<int> preheader(const Graph& graph, const Loop& loop) const;

    std::vector<int> order;                      // the blocks that can be reached, in reverse postorder
    std::vector<int> rank;                       // of each block in that; -1 for the others
    std::vector<std::vector<int>> predecessors;  // once for each edge
    std::vector<int> dominator;
    std::vector<Loop> loops;  // inner ones first
    std::vector<int> depth;   // of loops
};

// For each edge of a block, the share of its runs that are guessed to leave by it.
std::vector<double> edge_shares(const Graph& graph, const Flow& flow, int block);
// Runs of each block for one run of the word.
std::vector<double> block_frequencies(const Graph& graph, const Flow& flow);

// For each value, the block that defines it, and its instruction if it is no parameter.
struct Definitions {
    explicit Definitions(const Graph& graph);
    const Instruction* of(Value value) const;
    bool is_in(const Loop& loop, Value value) const;

    std::vector<int> block;
    std::vector<const Instruction*> instruction;
};

}  // namespace vft::native
