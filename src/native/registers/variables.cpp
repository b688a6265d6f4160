#include "native/registers/variables.hpp"

#include <algorithm>

#include "native/registers/liveness.hpp"

namespace vft::native {
namespace {

// A parameter and its argument share a variable where their lives do not overlap; the busiest edges first.
void coalesce(Graph& graph, const std::vector<bool>& is_byte) {
    const Flow flow(graph);
    std::vector<std::set<int>> conflicts = find_conflicts(graph, Liveness(graph, flow));
    const std::vector<double> frequencies = block_frequencies(graph, flow);
    std::vector<int> blocks = flow.order;
    std::ranges::stable_sort(blocks, std::greater(),
                             [&frequencies](int block) { return frequencies[block]; });
    Replacements joined;
    for (const int number : blocks) {
        for (const Edge& edge : graph.blocks[number].edges) {
            for (std::size_t index = 0; index < edge.arguments.size(); ++index) {
                const Value argument = joined(edge.arguments[index]);
                const Value parameter = joined(graph.blocks[edge.to].parameters[index]);
                if (argument.is_constant() || argument == parameter ||
                    is_byte[argument.id()] != is_byte[parameter.id()] ||
                    conflicts[parameter.id()].contains(argument.id()))
                    continue;
                joined.set(argument, parameter);
                for (const int other : conflicts[argument.id()]) {
                    conflicts[parameter.id()].insert(other);
                    conflicts[other].insert(parameter.id());
                }
            }
        }
    }
    joined.apply(graph);
    for (Block& block : graph.blocks) {
        for (Value& value : block.parameters) value = joined(value);
        for (Instruction& instruction : block.code) {
            for (Value& value : instruction.out) value = joined(value);
        }
    }
}

// Copies that have the effect of being made all at once.
std::vector<Instruction> sequence_copies(Graph& graph, std::vector<bool>& is_byte, const Edge& edge,
                                         Origin origin) {
    std::vector<Instruction> waiting;
    for (std::size_t index = 0; index < edge.arguments.size(); ++index) {
        const Value parameter = graph.blocks[edge.to].parameters[index];
        if (edge.arguments[index] != parameter)
            waiting.push_back({Op::copy, {edge.arguments[index]}, {parameter}, 0, false, origin});
    }
    std::stable_partition(waiting.begin(), waiting.end(),
                          [](const Instruction& copy) { return !copy.in[0].is_constant(); });
    std::vector<Instruction> copies;
    while (!waiting.empty()) {
        const auto ready = std::ranges::find_if(waiting, [&waiting](const Instruction& copy) {
            return std::ranges::count(waiting, copy.out, &Instruction::in) == 0;
        });
        if (ready != waiting.end()) {
            copies.push_back(*ready);
            waiting.erase(ready);
            continue;
        }
        const Values blocked = waiting.front().out;
        const Value spare = graph.new_value();
        is_byte.push_back(is_byte[blocked[0].id()]);
        copies.push_back({Op::copy, blocked, {spare}, 0, false, origin});
        for (Instruction& copy : waiting) {
            if (copy.in == blocked) copy.in = {spare};
        }
    }
    return copies;
}

void replace_arguments_by_copies(Graph& graph, std::vector<bool>& is_byte) {
    for (int number = 0, count = static_cast<int>(graph.blocks.size()); number < count; ++number) {
        for (std::size_t index = 0; index < graph.blocks[number].edges.size(); ++index) {
            Block& block = graph.blocks[number];
            const std::vector<Instruction> copies =
                sequence_copies(graph, is_byte, block.edges[index], block.last.origin);
            block.edges[index].arguments.clear();
            if (copies.empty()) continue;
            const int home = block.end == Block::jump ? number : graph.split_edge(number, index);
            graph.blocks[home].code.insert(graph.blocks[home].code.end(), copies.begin(), copies.end());
        }
    }
    for (Block& block : std::span(graph.blocks).subspan(1)) block.parameters.clear();
}

// A closed word keeps its variables on the processor's stack while it calls itself, and takes each back as
// late as it can.
void stack_across_recursion(Graph& graph, const CalleeOf& callee_of) {
    const Liveness liveness(graph, Flow(graph));
    for (int number = 0; number < std::ssize(graph.blocks); ++number) {
        const std::vector<LiveSet> after = liveness.through(graph, number);
        Block& block = graph.blocks[number];
        Values stacked;
        const auto restore_down_to = [&](std::size_t count, Origin origin) {
            for (; stacked.size() > count; stacked.pop_back())
                block.code.push_back({Op::pop, {}, {stacked.back()}, 0, false, origin});
        };
        auto live = after.begin();
        for (Instruction& instruction : std::exchange(block.code, {})) {
            const auto needed = std::ranges::find_first_of(stacked, instruction.in);
            restore_down_to(instruction.op == Op::push ? 0 : needed - stacked.begin(), instruction.origin);
            LiveSet survivors = *live++;
            survivors.forget(instruction.out);
            if (instruction.op == Op::call && callee_of(instruction.number).may_recurse) {
                std::vector<LiveSet::Entry> latest_first(survivors.begin(), survivors.end());
                std::ranges::stable_sort(latest_first, std::greater(), &LiveSet::Entry::distance);
                for (const LiveSet::Entry& entry : latest_first) {
                    const Value variable = Value::named(entry.id);
                    if (std::ranges::count(stacked, variable) > 0) continue;
                    block.code.push_back(
                        {Op::push, {stacked.emplace_back(variable)}, {}, 0, false, instruction.origin});
                }
            }
            block.code.push_back(std::move(instruction));
        }
        restore_down_to(0, block.last.origin);
    }
}

void lay_out_frame(const Graph& graph, const CalleeOf& callee_of, Variables& variables) {
    const Liveness liveness(graph, Flow(graph));
    const std::vector<std::set<int>> conflicts = find_conflicts(graph, liveness);
    const auto give_place = [&](int id) {
        std::set<int> taken;
        for (const auto& [other, offset] : variables.frame_offsets) {
            if (conflicts[id].contains(other)) taken.insert(offset);
        }
        int offset = 0;
        while (taken.contains(offset)) offset += 2;
        variables.frame_offsets[id] = offset;
        variables.frame_size = std::max(variables.frame_size, offset + 2);
    };
    for (int number = 0; number < std::ssize(graph.blocks); ++number) {
        const std::vector<LiveSet> after = liveness.through(graph, number);
        auto live = after.begin();
        for (const Instruction& instruction : graph.blocks[number].code) {
            LiveSet survivors = *live++;
            if (!is_call(instruction.op)) continue;
            const Callee callee = callee_of(instruction.number);
            survivors.forget(instruction.out);
            for (const LiveSet::Entry& entry : survivors) {
                if ((callee.is_open || callee.may_recurse) && !variables.frame_offsets.contains(entry.id))
                    give_place(entry.id);
            }
        }
    }
}

}  // namespace

Variables make_variables(Graph& graph, std::vector<bool> is_byte, const CalleeOf& callee_of) {
    Variables variables{std::move(is_byte)};
    coalesce(graph, variables.is_byte);
    replace_arguments_by_copies(graph, variables.is_byte);
    if (graph.is_open) {
        lay_out_frame(graph, callee_of, variables);
    } else {
        stack_across_recursion(graph, callee_of);
    }
    return variables;
}

}  // namespace vft::native
