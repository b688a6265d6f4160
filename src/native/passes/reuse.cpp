// Work that need not be done again: by value numbering along the dominators, and out of loops.
#include <algorithm>
#include <map>

#include "native/passes/passes.hpp"
#include "native/passes/ranges.hpp"

namespace vft::native {
namespace {

// With three pairs of registers, keeping a cheap result for longer costs more than working it out again.
constexpr int longest_wait = 6;

bool is_costly(Op op) {
    return op == Op::multiply || (op >= Op::divide && op <= Op::split_digit && op != Op::add_with_carry);
}

bool may_overwrite(const Instruction& instruction, int block, const Ranges& ranges, Cell address) {
    if (!is_store(instruction.op))
        return is_call(instruction.op) || (instruction.op >= Op::port_out && instruction.op <= Op::fill);
    const Range start = ranges.in_block(instruction.in[1], block);
    const int last_byte = instruction.number + (instruction.op == Op::store ? 1 : 0);
    const Range written =
        Range::between(start.low + instruction.number, start.high + last_byte).without_sign();
    return written.low <= address + 1 && written.high >= address;
}

class ValueNumbering {
public:
    ValueNumbering(Graph& graph, const Surroundings& surroundings)
        : graph_(graph),
          surroundings_(surroundings),
          flow_(graph),
          ranges_(graph),
          memories_(graph.blocks.size()) {}

    void run() {
        for (const int number : flow_.order) {
            block_ = number;
            const std::vector<int>& ways_in = flow_.predecessors[number];
            if (ways_in.size() == 1) memories_[number] = memories_[ways_in[0]];
            std::erase_if(graph_.blocks[number].code, [this](Instruction& one) { return is_repeat(one); });
        }
        replacements_.apply(graph_);
    }

private:
    struct Result {
        Values values;
        int block = 0;
        int time = 0;
    };

    bool is_repeat(Instruction& instruction) {
        time_ += is_call(instruction.op) || is_costly(instruction.op) ? longest_wait : 1;
        for (Value& value : instruction.in) value = replacements_(value);
        if (is_pure(instruction.op)) return repeats_work(instruction);
        auto& memory = memories_[block_];
        if (instruction.op == Op::fetch && surroundings_.is_quiet(instruction.in[0])) {
            const auto [known, is_new] =
                memory.try_emplace(instruction.in[0].number(), Result{instruction.out, block_, time_});
            return !is_new && reuse(known->second, instruction);
        }
        std::erase_if(memory, [&](const auto& cell) {
            return may_overwrite(instruction, block_, ranges_, cell.first);
        });
        if (instruction.op == Op::store && surroundings_.is_quiet(instruction.in[1]))
            memory[instruction.in[1].number()] = {{instruction.in[0]}, block_, time_};
        return false;
    }

    bool repeats_work(const Instruction& instruction) {
        Values operands = instruction.in;
        for (Value& value : operands) value = equals_(value);
        if (is_commutative(instruction.op)) std::ranges::sort(operands);
        std::vector<Result>& earlier = work_[{instruction.op, instruction.number, operands}];
        const auto found = std::find_if(earlier.rbegin(), earlier.rend(), [this](const Result& one) {
            return flow_.dominates(one.block, block_);
        });
        if (found != earlier.rend() && reuse(*found, instruction)) return true;
        earlier.push_back({instruction.out, block_, time_});
        return false;
    }

    // If the earlier result is not used, the two are at least known to be equal.
    bool reuse(const Result& earlier, const Instruction& instruction) {
        const bool is_near = earlier.block == block_ && time_ - earlier.time <= longest_wait;
        const bool pays = is_near || is_costly(instruction.op) || earlier.values[0].is_constant();
        for (std::size_t index = 0; index < earlier.values.size(); ++index)
            (pays ? replacements_ : equals_).set(instruction.out[index], earlier.values[index]);
        return pays;
    }

    Graph& graph_;
    const Surroundings& surroundings_;
    Flow flow_;
    Ranges ranges_;
    std::vector<std::map<Cell, Result>> memories_;  // at the end of each block
    std::map<std::tuple<Op, int, Values>, std::vector<Result>> work_;
    Replacements replacements_;
    Replacements equals_;
    int block_ = 0;
    int time_ = 0;
};

}  // namespace

void reuse_results(Graph& graph, const Surroundings& surroundings) {
    ValueNumbering(graph, surroundings).run();
}

void add_preheaders(Graph& graph) {
    const Flow flow(graph);
    for (const Loop& loop : flow.loops) {
        if (flow.preheader(graph, loop)) continue;
        const int preheader = graph.new_block();
        Values parameters(graph.blocks[loop.header].parameters.size());
        for (Value& parameter : parameters) parameter = graph.new_value();
        graph.blocks[preheader] = {.parameters = parameters,
                                   .end = Block::jump,
                                   .last = {.origin = graph.blocks[flow.dominator[loop.header]].last.origin},
                                   .edges = {{loop.header, parameters}}};
        for (const int from : flow.predecessors[loop.header]) {
            for (Edge& edge : graph.blocks[from].edges) {
                if (edge.to == loop.header && !loop.holds[from]) edge.to = preheader;
            }
        }
    }
    remove_needless_parameters(graph);
}

void hoist_invariants(Graph& graph, const Surroundings& surroundings) {
    const Flow flow(graph);
    if (flow.loops.empty()) return;
    const Ranges ranges(graph);
    std::vector<int> homes = Definitions(graph).block;
    for (const Loop& loop : flow.loops) {
        const auto holds = [&](auto predicate) {
            return std::ranges::any_of(loop.blocks, [&](int block) {
                return std::ranges::any_of(graph.blocks[block].code,
                                           [&](const auto& one) { return predicate(one, block); });
            });
        };
        const std::optional<int> preheader = flow.preheader(graph, loop);
        const bool has_calls = holds([&](const Instruction& one, int block) {
            return is_call(one.op) && !graph.blocks[block].is_rare && graph.blocks[block].end != Block::never;
        });
        if (!preheader || has_calls) continue;
        const auto varies = [&](Value value) {
            return !value.is_constant() && loop.holds[homes[value.id()]];
        };
        const auto is_invariant = [&](const Instruction& instruction) {
            if (is_pure(instruction.op))
                return !is_comparison(instruction.op) && std::ranges::none_of(instruction.in, varies);
            return is_fetch(instruction.op) && surroundings.is_quiet(instruction.in[0]) &&
                   !holds([&](const Instruction& one, int block) {
                       return may_overwrite(one, block, ranges, instruction.in[0].number());
                   });
        };
        for (const int number : loop.blocks) {
            std::vector<Instruction>& code = graph.blocks[number].code;
            for (auto instruction = code.begin(); instruction != code.end();) {
                if (!flow.dominates(number, loop.latches[0]) || !is_invariant(*instruction)) {
                    ++instruction;
                    continue;
                }
                for (const Value result : instruction->out) homes[result.id()] = *preheader;
                graph.blocks[*preheader].code.push_back(std::move(*instruction));
                instruction = code.erase(instruction);
            }
        }
    }
}

}  // namespace vft::native
