#include "native/select/block_search.hpp"

#include <algorithm>
#include <stdexcept>

#include "native/select/recipes.hpp"

namespace vft::native {
namespace {

constexpr double least_hot_frequency = 1.5;
constexpr std::size_t hot_width = 6;
constexpr std::size_t cold_width = 2;
// In the units of Coder::cost.
constexpr int hot_size_weight = 1;
constexpr int cold_size_weight = 24;
constexpr int cost_of_reload = 64;
constexpr int cost_of_save = 28;
constexpr int half_life = 10;  // instructions, of the worth of a variable in a register

int outlook_of(const Registers& registers, const LiveSet& live, int size_weight) {
    int outlook = 0;
    for (const Holding& holding : {registers.pair[hl], registers.pair[de], registers.pair[bc], registers.a}) {
        if (holding.is_empty()) continue;
        const int distance = live.find(holding.variable)->distance;
        outlook -= (cost_of_reload + 3 * size_weight) * half_life / (half_life + distance);
        if (holding.is_unsaved) outlook += (cost_of_save + size_weight) * distance / (half_life + distance);
        if (holding.is_extended) outlook -= 1;
    }
    return outlook;
}

// One way to have come this far. Its code is a stretch of a listing that all share.
struct Node {
    Registers registers;
    int cost = 0;
    int outlook = 0;
    Operand condition = Operand::none;
    int parent = -1;
    std::size_t first = 0;
    std::size_t last = 0;

    int score() const { return cost + outlook; }
};

}  // namespace

BlockSearch::BlockSearch(const Graph& graph, const Setting& setting, const Liveness& liveness,
                         const std::vector<double>& frequencies)
    : graph_(graph), setting_(setting), liveness_(liveness), frequencies_(frequencies) {
    for (int block = 0; block < std::ssize(graph.blocks); ++block)
        live_after_.push_back(liveness.through(graph, block));
}

int BlockSearch::size_weight(int block) const {
    return frequencies_[block] >= least_hot_frequency ? hot_size_weight : cold_size_weight;
}

const std::vector<BlockPlan>& BlockSearch::plans(int block, const Registers& entry) {
    const auto [known, is_new] = known_.try_emplace({block, entry});
    if (is_new) known->second = search(block, entry);
    ++effort_;
    return known->second;
}

std::vector<BlockPlan> BlockSearch::search(int number, const Registers& entry) {
    const Block& block = graph_.blocks[number];
    const int weight = size_weight(number);
    std::vector<Node> nodes{{entry}};
    Listing shared;
    std::size_t beam = 0;  // the nodes from here on are its present members
    for (std::size_t index = 0; index <= block.code.size(); ++index) {
        const bool is_end = index == block.code.size();
        const Instruction& instruction = is_end ? block.last : block.code[index];
        const LiveSet& live = live_after_[number][index];
        const std::size_t first_code = shared.size();
        std::vector<Node> next;
        for (std::size_t parent = beam; parent < nodes.size(); ++parent) {
            Choices choices;
            do {
                ++effort_;
                Node node{.parent = static_cast<int>(parent), .first = shared.size()};
                Coder coder(setting_, nodes[parent].registers, live, instruction.out, weight, choices,
                            shared);
                if (number == 0 && index == 0) code_prologue(coder);
                if (is_end) node.condition = code_end(coder, block);
                if (!is_end) code_instruction(coder, instruction);
                coder.finish(is_end);
                node.registers = coder.registers();
                node.cost = nodes[parent].cost + coder.cost();
                node.last = shared.size();
                const auto twin = std::ranges::find(next, node.registers, &Node::registers);
                if (coder.has_failed() || (twin != next.end() && twin->cost <= node.cost)) {
                    shared.resize(node.first);
                    continue;
                }
                node.outlook = outlook_of(node.registers, live, weight);
                (twin != next.end() ? *twin : next.emplace_back()) = node;
            } while (choices.advance());
        }
        if (next.empty()) throw std::logic_error("the native compiler has found no code for an instruction");
        for (Code& code : std::span(shared).subspan(first_code)) code.origin = instruction.origin;
        std::ranges::stable_sort(next, {}, &Node::score);
        next.resize(std::min(next.size(), weight == hot_size_weight ? hot_width : cold_width));
        beam = nodes.size();
        nodes.insert(nodes.end(), next.begin(), next.end());
    }
    std::vector<BlockPlan> plans;
    for (const Node& end : std::span(nodes).subspan(beam)) {
        BlockPlan& plan = plans.emplace_back(BlockPlan{end.registers, end.cost, end.outlook, end.condition});
        for (const Node* node = &end; node->parent >= 0; node = &nodes[node->parent]) {
            for (std::size_t index = node->last; index > node->first; --index)
                plan.code.push_back(shared[index - 1]);
        }
        std::ranges::reverse(plan.code);
    }
    return plans;
}

int BlockSearch::join(const Registers& exit, int block, const Registers& entry, Listing& out) const {
    if (exit == entry) return 0;
    Choices none;
    const Values no_results;
    Coder coder(setting_, exit, liveness_.in[block], no_results, size_weight(block), none, out);
    coder.match(entry);
    return coder.cost();
}

}  // namespace vft::native
