#include "native/graph/flow.hpp"

#include <algorithm>

namespace vft::native {
namespace {

constexpr double turns_of_loop = 10;
constexpr double most_turns = 50;
constexpr double share_of_rare_edge = 0.04;

// The first edge is visited last, so its block comes next in the order.
void visit_depth_first(const Graph& graph, int block, std::vector<bool>& seen, std::vector<int>& postorder) {
    seen[block] = true;
    const std::vector<Edge>& edges = graph.blocks[block].edges;
    for (auto edge = edges.rbegin(); edge != edges.rend(); ++edge) {
        if (!seen[edge->to]) visit_depth_first(graph, edge->to, seen, postorder);
    }
    postorder.push_back(block);
}

// Cooper, Harvey and Kennedy's iteration.
void find_dominators(Flow& flow) {
    flow.dominator.assign(flow.rank.size(), -1);
    flow.dominator[0] = 0;
    for (bool has_changed = true; std::exchange(has_changed, false);) {
        for (const int block : std::span(flow.order).subspan(1)) {
            int common = -1;
            for (int other : flow.predecessors[block]) {
                if (flow.dominator[other] < 0) continue;
                while (common >= 0 && other != common) {
                    int& later = flow.rank[other] > flow.rank[common] ? other : common;
                    later = flow.dominator[later];
                }
                common = other;
            }
            if (std::exchange(flow.dominator[block], common) != common) has_changed = true;
        }
    }
}

void find_loops(Flow& flow) {
    flow.depth.assign(flow.rank.size(), 0);
    for (auto header = flow.order.rbegin(); header != flow.order.rend(); ++header) {
        Loop loop{*header};
        for (const int other : flow.predecessors[*header]) {
            if (flow.is_back_edge(other, *header) && flow.dominates(*header, other))
                loop.latches.push_back(other);
        }
        if (loop.latches.empty()) continue;
        loop.holds.resize(flow.rank.size());
        loop.holds[*header] = true;
        for (std::vector<int> waiting = loop.latches; !waiting.empty();) {
            const int block = waiting.back();
            waiting.pop_back();
            if (loop.holds[block]) continue;
            loop.holds[block] = true;
            waiting.insert(waiting.end(), flow.predecessors[block].begin(), flow.predecessors[block].end());
        }
        for (const int block : flow.order) {
            if (!loop.holds[block]) continue;
            loop.blocks.push_back(block);
            ++flow.depth[block];
        }
        flow.loops.push_back(std::move(loop));
    }
}

}  // namespace

Flow::Flow(const Graph& graph) : rank(graph.blocks.size(), -1), predecessors(graph.blocks.size()) {
    std::vector<bool> seen(graph.blocks.size());
    visit_depth_first(graph, 0, seen, order);
    std::ranges::reverse(order);
    for (int index = 0; index < std::ssize(order); ++index) {
        rank[order[index]] = index;
        for (const Edge& edge : graph.blocks[order[index]].edges)
            predecessors[edge.to].push_back(order[index]);
    }
    find_dominators(*this);
    find_loops(*this);
}

bool Flow::dominates(int first, int second) const {
    while (rank[second] > rank[first]) second = dominator[second];
    return first == second;
}

std::optional<int> Flow::preheader(const Graph& graph, const Loop& loop) const {
    const int block = dominator[loop.header];
    const bool is_only_way_in = predecessors[loop.header].size() == loop.latches.size() + 1;
    const std::vector<Edge>& edges = graph.blocks[block].edges;
    if (is_only_way_in && edges.size() == 1 && edges[0].to == loop.header) return block;
    return std::nullopt;
}

std::vector<double> edge_shares(const Graph& graph, const Flow& flow, int block) {
    const std::vector<Edge>& edges = graph.blocks[block].edges;
    if (edges.size() != 2) return std::vector(edges.size(), 1.0);
    const auto likelihood = [&](const Edge& edge) {
        const Block& target = graph.blocks[edge.to];
        if (target.is_rare || target.end == Block::never) return share_of_rare_edge;
        const auto is_left = [&](const Loop& loop) { return loop.holds[block] && !loop.holds[edge.to]; };
        return flow.depth[block] > 0 && std::ranges::any_of(flow.loops, is_left) ? 1 / (turns_of_loop - 1)
                                                                                 : 1.0;
    };
    const double first = likelihood(edges[0]);
    const double second = likelihood(edges[1]);
    return {first / (first + second), second / (first + second)};
}

// Inner loops first, each is given the number of turns at which as much leaves it as enters.
std::vector<double> block_frequencies(const Graph& graph, const Flow& flow) {
    std::vector<double> frequencies(graph.blocks.size());
    std::vector<double> turns(graph.blocks.size(), 1);
    std::vector<std::vector<double>> shares;
    for (int block = 0; block < std::ssize(graph.blocks); ++block)
        shares.push_back(edge_shares(graph, flow, block));
    // Gives the share that comes back to the first block.
    const auto spread = [&](const std::vector<int>& blocks) {
        double comes_back = 0;
        for (const int block : blocks) frequencies[block] = block == blocks.front() ? 1 : 0;
        for (const int block : blocks) {
            frequencies[block] *= turns[block];
            for (std::size_t edge = 0; edge < shares[block].size(); ++edge) {
                const int target = graph.blocks[block].edges[edge].to;
                const double share = frequencies[block] * shares[block][edge];
                if (target == blocks.front()) comes_back += share;
                if (!flow.is_back_edge(block, target)) frequencies[target] += share;
            }
        }
        return comes_back;
    };
    for (const Loop& loop : flow.loops)
        turns[loop.header] = 1 / std::max(1 - spread(loop.blocks), 1 / most_turns);
    spread(flow.order);
    return frequencies;
}

Definitions::Definitions(const Graph& graph) : block(graph.value_count, -1), instruction(graph.value_count) {
    for (int index = 0; index < std::ssize(graph.blocks); ++index) {
        for (const Value parameter : graph.blocks[index].parameters) block[parameter.id()] = index;
        for (const Instruction& defining : graph.blocks[index].code) {
            for (const Value result : defining.out) {
                block[result.id()] = index;
                instruction[result.id()] = &defining;
            }
        }
    }
}

const Instruction* Definitions::of(Value value) const {
    return value.is_constant() ? nullptr : instruction[value.id()];
}

bool Definitions::is_in(const Loop& loop, Value value) const {
    return !value.is_constant() && block[value.id()] >= 0 && loop.holds[block[value.id()]];
}

}  // namespace vft::native
