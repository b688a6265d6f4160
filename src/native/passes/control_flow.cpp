#include <algorithm>
#include <map>

#include "native/graph/flow.hpp"
#include "native/passes/passes.hpp"

namespace vft::native {
namespace {

constexpr std::size_t longest_copied_block = 6;

// The block must use no value from outside itself.
int copy_block(Graph& graph, int original) {
    Block copy = graph.blocks[original];
    std::map<Value, Value> renamed;
    const auto rename = [&](Values& values) {
        for (Value& value : values) value = renamed[value] = graph.new_value();
    };
    rename(copy.parameters);
    for (Instruction& instruction : copy.code) rename(instruction.out);
    for_each_use(copy, [&renamed](Value& value) {
        if (!value.is_constant()) value = renamed.at(value);
    });
    graph.blocks.push_back(std::move(copy));
    return static_cast<int>(graph.blocks.size()) - 1;
}

bool is_worth_copying(const Block& block) {
    const auto is_cheap = [](const Instruction& one) { return is_binary(one.op) || is_fetch(one.op); };
    return block.end == Block::branch && block.code.size() <= longest_copied_block &&
           std::ranges::all_of(block.code, is_cheap);
}

bool settles_branch(const Block& block, const Values& arguments) {
    std::map<Value, Value> known;
    for (std::size_t index = 0; index < arguments.size(); ++index)
        known[block.parameters[index]] = arguments[index];
    const auto result_of = [&known](const Instruction& instruction) -> std::optional<Value> {
        if (!is_binary(instruction.op)) return std::nullopt;
        Values in = instruction.in;
        for (Value& value : in) value = known.contains(value) ? known[value] : value;
        if (!in[0].is_constant() || !in[1].is_constant()) return std::nullopt;
        return Value::constant(evaluate(instruction.op, in[0].number(), in[1].number()));
    };
    for (const Instruction& instruction : block.code) {
        if (const std::optional<Value> result = result_of(instruction)) known[instruction.out[0]] = *result;
    }
    return result_of(block.last).has_value();
}

void drop_unreachable_blocks(Graph& graph) {
    const Flow flow(graph);
    std::vector<Block> kept;
    for (const int number : flow.order) {
        for (Edge& edge : kept.emplace_back(std::move(graph.blocks[number])).edges)
            edge.to = flow.rank[edge.to];
    }
    graph.blocks = std::move(kept);
}

// A parameter that is only ever given one value, besides itself, is that value.
Replacements find_needless_parameters(const Graph& graph) {
    std::vector<std::vector<const Edge*>> incoming(graph.blocks.size());
    for (const Block& block : graph.blocks) {
        for (const Edge& edge : block.edges) incoming[edge.to].push_back(&edge);
    }
    Replacements same;
    for (bool has_changed = true; std::exchange(has_changed, false);) {
        for (std::size_t number = 1; number < graph.blocks.size(); ++number) {
            const Values& parameters = graph.blocks[number].parameters;
            for (std::size_t index = 0; index < parameters.size(); ++index) {
                const Value parameter = parameters[index];
                Values given;
                for (const Edge* edge : incoming[number]) {
                    const Value argument = same(edge->arguments[index]);
                    if (argument != parameter && (given.empty() || given[0] != argument))
                        given.push_back(argument);
                }
                if (given.size() != 1 || same(parameter) != parameter) continue;
                same.set(parameter, given[0]);
                has_changed = true;
            }
        }
    }
    return same;
}

template <typename Predicate>
void remove_parameters_if(Graph& graph, Predicate is_removed) {
    for (Block& block : graph.blocks) {
        for (Edge& edge : block.edges) {
            auto parameter = graph.blocks[edge.to].parameters.begin();
            Values kept;
            for (const Value argument : edge.arguments) {
                if (!is_removed(*parameter++)) kept.push_back(argument);
            }
            edge.arguments = std::move(kept);
        }
    }
    for (Block& block : std::span(graph.blocks).subspan(1)) std::erase_if(block.parameters, is_removed);
}

bool can_be_dropped(const Instruction& instruction) {
    return is_pure(instruction.op) || is_fetch(instruction.op) || instruction.op == Op::take_cell;
}

}  // namespace

void merge_blocks(Graph& graph) {
    const Flow flow(graph);
    Replacements replacements;
    for (const int number : flow.order) {
        Block& block = graph.blocks[number];
        while (block.end == Block::jump && flow.predecessors[block.edges[0].to].size() == 1) {
            Block next = std::exchange(graph.blocks[block.edges[0].to], {});
            for (std::size_t index = 0; index < next.parameters.size(); ++index)
                replacements.set(next.parameters[index], block.edges[0].arguments[index]);
            std::ranges::move(next.code, std::back_inserter(block.code));
            block.end = next.end;
            block.last = std::move(next.last);
            block.edges = std::move(next.edges);
            block.is_rare = block.is_rare || next.is_rare;
        }
    }
    drop_unreachable_blocks(graph);
    replacements.apply(graph);
}

void skip_forwarding_blocks(Graph& graph) {
    for (Block& block : graph.blocks) {
        for (Edge& edge : block.edges) {
            for (std::size_t hops = 0; hops < graph.blocks.size(); ++hops) {
                const Block& middle = graph.blocks[edge.to];
                if (middle.end != Block::jump || !middle.code.empty() || middle.is_rare) break;
                Edge onward = middle.edges[0];
                for (Value& value : onward.arguments) {
                    const auto parameter = std::ranges::find(middle.parameters, value);
                    if (!value.is_constant()) value = edge.arguments[parameter - middle.parameters.begin()];
                }
                edge = std::move(onward);
            }
        }
    }
}

void propagate_constants(Graph& graph) {
    const Replacements same = find_needless_parameters(graph);
    for (Block& block : graph.blocks) {
        for_each_use(block, [&same](Value& value) {
            if (same(value).is_constant()) value = same(value);
        });
    }
    remove_parameters_if(graph, [&same](Value parameter) { return same(parameter).is_constant(); });
}

void remove_needless_parameters(Graph& graph) {
    const Replacements same = find_needless_parameters(graph);
    same.apply(graph);
    remove_parameters_if(graph, [&same](Value parameter) { return same(parameter) != parameter; });
}

bool thread_jumps(Graph& graph) {
    const Flow flow(graph);
    bool has_threaded = false;
    for (const int from : flow.order) {
        for (std::size_t index = 0; index < graph.blocks[from].edges.size(); ++index) {
            const Edge edge = graph.blocks[from].edges[index];
            const auto comes_back = [&](int other) { return flow.is_back_edge(other, edge.to); };
            if (std::ranges::any_of(flow.predecessors[edge.to], comes_back) ||
                !is_worth_copying(graph.blocks[edge.to]) ||
                !settles_branch(graph.blocks[edge.to], edge.arguments))
                continue;
            const int copy = copy_block(graph, edge.to);
            graph.blocks[from].edges[index].to = copy;
            has_threaded = true;
        }
    }
    return has_threaded;
}

void rotate_loops(Graph& graph) {
    const Flow flow(graph);
    const int old_blocks = static_cast<int>(graph.blocks.size());
    for (const Loop& loop : flow.loops) {
        const auto is_inside = [&](int block) { return block < old_blocks && loop.holds[block]; };
        const auto leaves = [&](int block) {
            return !std::ranges::all_of(graph.blocks[block].edges, is_inside, &Edge::to);
        };
        if (!is_worth_copying(graph.blocks[loop.header]) || !leaves(loop.header) ||
            std::ranges::any_of(loop.latches, leaves))
            continue;
        const int guard = copy_block(graph, loop.header);
        for (int from = 0; from < guard; ++from) {
            for (Edge& edge : graph.blocks[from].edges) {
                if (edge.to == loop.header && !is_inside(from)) edge.to = guard;
            }
        }
    }
}

void remove_dead_code(Graph& graph) {
    std::vector<Values> needs(graph.value_count);
    Values waiting;
    for (const Block& block : graph.blocks) {
        for (const Instruction& instruction : block.code) {
            if (!can_be_dropped(instruction))
                waiting.insert(waiting.end(), instruction.in.begin(), instruction.in.end());
            for (const Value result : instruction.out) needs[result.id()] = instruction.in;
        }
        waiting.insert(waiting.end(), block.last.in.begin(), block.last.in.end());
        for (const Edge& edge : block.edges) {
            for (std::size_t index = 0; index < edge.arguments.size(); ++index)
                needs[graph.blocks[edge.to].parameters[index].id()].push_back(edge.arguments[index]);
        }
    }
    std::vector<bool> is_live(graph.value_count);
    while (!waiting.empty()) {
        const Value value = waiting.back();
        waiting.pop_back();
        if (value.is_constant() || is_live[value.id()]) continue;
        is_live[value.id()] = true;
        waiting.insert(waiting.end(), needs[value.id()].begin(), needs[value.id()].end());
    }
    const auto is_dead = [&is_live](Value value) { return !is_live[value.id()]; };
    for (Block& block : graph.blocks) {
        std::erase_if(block.code, [&](const Instruction& instruction) {
            return can_be_dropped(instruction) && std::ranges::all_of(instruction.out, is_dead);
        });
    }
    remove_parameters_if(graph, is_dead);
}

}  // namespace vft::native
