#include "native/graph/graph.hpp"

#include <utility>

namespace vft::native {

int Graph::new_block() {
    blocks.emplace_back();
    return static_cast<int>(blocks.size()) - 1;
}

int Graph::split_edge(int from, std::size_t edge) {
    const int middle = new_block();
    Block& block = blocks[middle];
    block.end = Block::jump;
    block.last.origin = blocks[from].last.origin;
    block.edges = {std::exchange(blocks[from].edges[edge], {middle})};
    block.is_rare = blocks[from].is_rare || blocks[block.edges[0].to].is_rare;
    return middle;
}

std::vector<int> count_uses(const Graph& graph) {
    std::vector<int> uses(graph.value_count);
    for (const Block& block : graph.blocks) {
        for_each_use(block, [&uses](Value value) {
            if (!value.is_constant()) ++uses[value.id()];
        });
    }
    return uses;
}

void Replacements::set(Value old, Value fresh) {
    if (old.id() >= std::ssize(by_id_)) by_id_.resize(old.id() + 1);
    by_id_[old.id()] = fresh;
}

Value Replacements::operator()(Value value) const {
    while (!value.is_constant() && value.id() < std::ssize(by_id_) && by_id_[value.id()])
        value = *by_id_[value.id()];
    return value;
}

void Replacements::apply(Graph& graph) const {
    for (Block& block : graph.blocks) for_each_use(block, [this](Value& value) { value = (*this)(value); });
}

}  // namespace vft::native
