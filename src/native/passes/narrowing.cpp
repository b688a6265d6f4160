#include "native/passes/passes.hpp"
#include "native/passes/ranges.hpp"

namespace vft::native {

std::vector<bool> narrow_to_bytes(Graph& graph) {
    const Ranges ranges(graph);
    std::vector<Values> high_byte_needs(graph.value_count);
    Values waiting;  // whose high bytes are looked at
    const auto study = [&](Instruction& instruction, int block) {
        const Op op = instruction.op;
        const Values& in = instruction.in;
        if (is_comparison(op)) {
            const Range both = ranges.in_block(in[0], block).joined(ranges.in_block(in[1], block));
            instruction.on_bytes =
                op == Op::equal || op == Op::not_equal ? both.width() <= 0xFF : both.is_byte();
        }
        if (op <= Op::bit_xor) {
            high_byte_needs[instruction.out[0].id()] = in;
        } else if (op == Op::shift_left && in[1].is_constant()) {
            if (in[1].number() < 8) high_byte_needs[instruction.out[0].id()] = {in[0]};
        } else if (op == Op::store_byte || op == Op::port_out) {
            waiting.push_back(in[1]);
        } else if (!instruction.on_bytes) {
            waiting.insert(waiting.end(), in.begin(), in.end());
        }
    };
    for (int number = 0; number < std::ssize(graph.blocks); ++number) {
        Block& block = graph.blocks[number];
        for (Instruction& instruction : block.code) study(instruction, number);
        study(block.last, number);
        for (const Edge& edge : block.edges) {
            for (std::size_t index = 0; index < edge.arguments.size(); ++index)
                high_byte_needs[graph.blocks[edge.to].parameters[index].id()].push_back(
                    edge.arguments[index]);
        }
    }
    std::vector<bool> is_byte(graph.value_count, true);
    while (!waiting.empty()) {
        const Value value = waiting.back();
        waiting.pop_back();
        if (value.is_constant() || !is_byte[value.id()] || ranges.anywhere(value).is_byte()) continue;
        is_byte[value.id()] = false;
        waiting.insert(waiting.end(), high_byte_needs[value.id()].begin(), high_byte_needs[value.id()].end());
    }
    return is_byte;
}

}  // namespace vft::native
