#include "native/registers/liveness.hpp"

#include <algorithm>

namespace vft::native {

const LiveSet::Entry* LiveSet::find(int id) const {
    for (const Entry& entry : entries_) {
        if (entry.id == id) return &entry;
    }
    return nullptr;
}

void LiveSet::use(Value value, int distance) {
    if (value.is_constant()) return;
    const auto place = std::ranges::lower_bound(entries_, value.id(), {}, &Entry::id);
    if (place == entries_.end() || place->id != value.id()) {
        entries_.insert(place, {value.id(), distance});
    } else {
        place->distance = std::min(place->distance, distance);
    }
}

void LiveSet::forget(const Values& values) {
    for (const Value value : values)
        std::erase_if(entries_, [value](Entry entry) { return entry.id == value.id(); });
}

void LiveSet::step_back(const Instruction& instruction) {
    forget(instruction.out);
    for (Entry& entry : entries_) ++entry.distance;
    for (const Value value : instruction.in) use(value);
}

Liveness::Liveness(const Graph& graph, const Flow& flow) : in(graph.blocks.size()), out(graph.blocks.size()) {
    for (bool has_changed = true; std::exchange(has_changed, false);) {
        for (auto number = flow.order.rbegin(); number != flow.order.rend(); ++number) {
            const Block& block = graph.blocks[*number];
            LiveSet live;
            for (const Edge& edge : block.edges) {
                LiveSet onward = in[edge.to];
                onward.forget(graph.blocks[edge.to].parameters);
                const bool is_far =
                    flow.depth[edge.to] < flow.depth[*number] || graph.blocks[edge.to].is_rare;
                for (const auto& [id, distance] : onward)
                    live.use(Value::named(id), distance + (is_far ? LiveSet::beyond_loop : 0));
                for (const Value argument : edge.arguments) live.use(argument);
            }
            out[*number] = live;
            live.step_back(block.last);
            for (auto one = block.code.rbegin(); one != block.code.rend(); ++one) live.step_back(*one);
            has_changed = has_changed || live != in[*number];
            in[*number] = std::move(live);
        }
    }
}

std::vector<LiveSet> Liveness::through(const Graph& graph, int block) const {
    const std::vector<Instruction>& code = graph.blocks[block].code;
    std::vector<LiveSet> after(code.size() + 1, out[block]);
    for (std::size_t index = code.size(); index > 0; --index) {
        after[index - 1] = after[index];
        after[index - 1].step_back(index == code.size() ? graph.blocks[block].last : code[index]);
    }
    return after;
}

std::vector<std::set<int>> find_conflicts(const Graph& graph, const Liveness& liveness) {
    std::vector<std::set<int>> conflicts(graph.value_count);
    const auto note = [&conflicts](const Values& set, LiveSet live) {
        for (const Value value : set) live.use(value);
        for (const Value value : set) {
            for (const LiveSet::Entry& other : live) {
                if (other.id == value.id()) continue;
                conflicts[value.id()].insert(other.id);
                conflicts[other.id].insert(value.id());
            }
        }
    };
    for (int number = 0; number < std::ssize(graph.blocks); ++number) {
        const Block& block = graph.blocks[number];
        note(block.parameters, liveness.in[number]);
        const std::vector<LiveSet> after = liveness.through(graph, number);
        for (std::size_t index = 0; index < block.code.size(); ++index)
            note(block.code[index].out, after[index]);
    }
    return conflicts;
}

}  // namespace vft::native
