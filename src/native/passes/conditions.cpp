// Branches that are cheaper in two parts, and work that is cheaper after a branch than before it.
#include <algorithm>

#include "native/graph/flow.hpp"
#include "native/passes/passes.hpp"

namespace vft::native {
namespace {

// Gives the block a first test, whose edge `settled` leads where its own does. The other edge leads to a new
// block with the old edges, which is returned.
int add_first_test(Graph& graph, int number, Instruction test, std::size_t settled) {
    const int second = graph.new_block();
    Block& block = graph.blocks[number];
    graph.blocks[second] = {
        .end = Block::branch, .last = block.last, .edges = block.edges, .is_rare = block.is_rare};
    test.origin = block.last.origin;
    block.last = std::move(test);
    block.edges[1 - settled] = {second};
    return second;
}

bool is_flag_value(const Definitions& definitions, Value value) {
    const Instruction* source = definitions.of(value);
    if (source == nullptr) return false;
    const bool is_logic = source->op == Op::bit_and || source->op == Op::bit_or;
    return is_comparison(source->op) || (is_logic && is_flag_value(definitions, source->in[0]) &&
                                         is_flag_value(definitions, source->in[1]));
}

// The lowest block that dominates every use of each value; -1 for one that is not used.
class UsePlaces {
public:
    UsePlaces(const Graph& graph, const Flow& flow) : flow_(flow), places_(graph.value_count, -1) {}

    int of(Value value) const { return places_[value.id()]; }
    void note(Value value, int block) {
        if (value.is_constant()) return;
        int& place = places_[value.id()];
        if (place < 0) place = block;
        while (!flow_.dominates(place, block)) place = flow_.dominator[place];
    }

private:
    const Flow& flow_;
    std::vector<int> places_;
};

bool changes_memory(const Instruction& instruction) {
    return !is_pure(instruction.op) && !is_fetch(instruction.op);
}

// A variable is fetched no sooner than it is needed, so that it takes no register until then.
void delay_fetches(Block& block) {
    for (auto fetch = block.code.rbegin(); fetch != block.code.rend(); ++fetch) {
        if (!is_fetch(fetch->op) || !fetch->in[0].is_constant()) continue;
        const auto barrier = std::find_if(fetch.base(), block.code.end(), [&fetch](const Instruction& later) {
            return changes_memory(later) || std::ranges::count(later.in, fetch->out[0]) > 0;
        });
        if (barrier != block.code.end() && !changes_memory(*barrier))
            std::rotate(fetch.base() - 1, fetch.base(), barrier);
    }
}

}  // namespace

void split_conditions(Graph& graph) {
    const Definitions definitions(graph);  // blocks will move, but not their code
    const std::vector<int> uses = count_uses(graph);
    for (int number = 0; number < std::ssize(graph.blocks);) {
        const Instruction test = graph.blocks[number].last;
        const bool is_zero_test = (test.op == Op::equal || test.op == Op::not_equal) && test.in[1].is(0);
        const Instruction* logic = is_zero_test ? definitions.of(test.in[0]) : nullptr;
        if (logic == nullptr || (logic->op != Op::bit_and && logic->op != Op::bit_or) ||
            uses[test.in[0].id()] > 1 ||
            !(is_flag_value(definitions, logic->in[0]) || is_flag_value(definitions, logic->in[1]))) {
            ++number;
            continue;
        }
        const std::size_t zero_edge = test.op == Op::equal ? 0 : 1;
        const int second = add_first_test(graph, number, {test.op, {logic->in[0], test.in[1]}},
                                          logic->op == Op::bit_and ? zero_edge : 1 - zero_edge);
        graph.blocks[second].last.in[0] = logic->in[1];
    }
}

void split_limit_tests(Graph& graph) {
    constexpr int longest_step = 32;
    const Flow flow(graph);
    const std::vector<int> uses = count_uses(graph);
    for (const Loop& loop : flow.loops) {
        const int latch = loop.latches[0];
        Block& block = graph.blocks[latch];
        const Instruction test = block.last;
        if (block.end != Block::branch || block.code.empty() ||
            (test.op != Op::below && test.op != Op::not_below) || !test.in[1].is_constant() ||
            test.in[1].number() > longest_step)
            continue;
        const std::size_t far_edge = test.op == Op::not_below ? 0 : 1;
        const Instruction distance = block.code.back();
        if (block.edges[far_edge].to != loop.header || distance.op != Op::subtract ||
            distance.out[0] != test.in[0] || uses[test.in[0].id()] > 1)
            continue;
        const Value low = block.code.back().out[0] = graph.new_value();
        const Value masked = graph.new_value();
        block.code.push_back(
            {Op::bit_and, {low, Value::constant(0xFF)}, {masked}, 0, false, distance.origin});
        const int second = add_first_test(graph, latch, {test.op, {masked, test.in[1]}}, far_edge);
        graph.blocks[second].code = {distance};
        graph.blocks[second].is_rare = true;
    }
}

// Later blocks are done first, so that each instruction sees where its users have ended up.
void sink_work(Graph& graph) {
    remove_dead_code(graph);
    const Flow flow(graph);
    UsePlaces places(graph, flow);
    for (auto number = flow.order.rbegin(); number != flow.order.rend(); ++number) {
        Block& block = graph.blocks[*number];
        std::vector<Instruction> code = std::exchange(block.code, {});
        for_each_use(block, [&](Value value) { places.note(value, *number); });
        bool memory_changes_later = false;
        for (auto instruction = code.rbegin(); instruction != code.rend(); ++instruction) {
            int home = *number;
            const bool can_move = is_binary(instruction->op) || instruction->op == Op::scale_down ||
                                  instruction->op == Op::square_down ||
                                  (is_fetch(instruction->op) && !memory_changes_later);
            for (const Edge& edge : block.edges) {
                if (can_move && flow.predecessors[edge.to].size() == 1 &&
                    flow.depth[edge.to] == flow.depth[*number] &&
                    flow.dominates(edge.to, places.of(instruction->out[0])))
                    home = edge.to;
            }
            memory_changes_later = memory_changes_later || changes_memory(*instruction);
            for (const Value value : instruction->in) places.note(value, home);
            graph.blocks[home].code.insert(graph.blocks[home].code.begin(), std::move(*instruction));
        }
    }
    for (Block& block : graph.blocks) delay_fetches(block);
}

}  // namespace vft::native
