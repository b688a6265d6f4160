#include "native/select/word_search.hpp"

#include <algorithm>

#include "native/select/block_search.hpp"
#include "native/select/recipes.hpp"

namespace vft::native {
namespace {

constexpr double runs_of_hot_word = 10;
constexpr std::size_t busiest_variables = 4;
constexpr int most_rounds = 4;
constexpr int cost_of_jump = 40;

using Pins = std::map<int, Registers>;  // by the block that they start

struct Attempt {
    double cost = 0;
    std::vector<std::optional<Registers>> entries;
    std::vector<const BlockPlan*> plans;
};

struct LoopUsage {
    std::map<int, double> uses;  // of variables, by frequency
    std::set<int> changed;
};

class WordSearch {
public:
    WordSearch(const Graph& graph, const Setting& setting, bool is_hot)
        : graph_(graph),
          flow_(graph),
          liveness_(graph, flow_),
          frequencies_(block_frequencies(graph, flow_)),
          blocks_(graph, setting, liveness_, frequencies_) {
        for (double& frequency : frequencies_) frequency *= is_hot ? runs_of_hot_word : 1;
        for (int block = 0; block < std::ssize(graph.blocks); ++block)
            shares_.push_back(edge_shares(graph, flow_, block));
        for (const Loop& loop : flow_.loops) usages_[loop.header] = usage_of(loop);
    }

    std::vector<CodeBlock> search(long effort) {
        best_ = attempt();
        effort_limit_ = blocks_.effort() + effort;
        for (int round = 0; round < most_rounds; ++round) {
            const double before = best_.cost;
            for (const Loop& loop : flow_.loops) {
                while (improve(loop.header)) {
                }
            }
            for (const int block : flow_.order) {
                if (flow_.predecessors[block].size() > 1 && flow_.depth[block] > 0 &&
                    !usages_.contains(block))
                    improve(block);
            }
            if (best_.cost >= before) break;
        }
        return code_blocks();
    }

private:
    LoopUsage usage_of(const Loop& loop) const {
        LoopUsage usage;
        for (const int block : loop.blocks) {
            for_each_use(graph_.blocks[block], [&](Value value) {
                if (!value.is_constant()) usage.uses[value.id()] += frequencies_[block];
            });
            for (const Instruction& instruction : graph_.blocks[block].code) {
                for (const Value result : instruction.out) usage.changed.insert(result.id());
            }
        }
        return usage;
    }

    // What a block starts with if nothing says otherwise: what its busiest way in leaves.
    Registers natural_entry(const Attempt& attempt, int block) const {
        Registers registers;
        if (block == 0) {
            const Arrangement arguments = in_registers(graph_.blocks[0].parameters);
            for (const Pair pair : pairs)
                registers.pair[pair] = arguments[pair] ? Holding{arguments[pair]->id(), true} : Holding{};
        }
        double busiest = -1;
        for (const int from : flow_.predecessors[block]) {
            if (flow_.is_back_edge(from, block) || frequencies_[from] <= busiest) continue;
            busiest = frequencies_[from];
            registers = attempt.plans[from]->exit;
        }
        if (const auto loop = usages_.find(block); loop != usages_.end()) {
            for (Holding& holding : registers.pair) {
                const bool is_used = loop->second.uses.contains(holding.variable);
                holding = is_used ? Holding{holding.variable, loop->second.changed.contains(holding.variable)}
                                  : Holding{};
            }
        }
        return registers.only_of(liveness_.in[block]);
    }

    // With the ways out that have been settled. For the others there is only the plan's outlook.
    double cost_with_exits(const Attempt& attempt, int block, const BlockPlan& plan) {
        double cost = plan.cost;
        const std::vector<Edge>& edges = graph_.blocks[block].edges;
        for (std::size_t edge = 0; edge < edges.size(); ++edge) {
            const std::optional<Registers>& entry = attempt.entries[edges[edge].to];
            spare_.clear();
            int onward = entry ? blocks_.join(plan.exit, edges[edge].to, *entry, spare_) : plan.outlook;
            if (!spare_.empty() && edges.size() > 1) onward += cost_of_jump / 2;
            cost += shares_[block][edge] * onward;
        }
        return cost;
    }

    void choose_plan(Attempt& attempt, int block) {
        std::optional<double> least;
        for (const BlockPlan& plan : blocks_.plans(block, *attempt.entries[block])) {
            const double cost = cost_with_exits(attempt, block, plan);
            if (least && cost >= *least) continue;
            least = cost;
            attempt.plans[block] = &plan;
        }
    }

    Attempt attempt() {
        Attempt made{0, {graph_.blocks.size(), std::nullopt}, {graph_.blocks.size(), nullptr}};
        for (const auto& [block, registers] : pins_) made.entries[block] = registers;
        for (const int block : flow_.order) {
            if (!made.entries[block]) made.entries[block] = natural_entry(made, block);
            choose_plan(made, block);
        }
        for (const int block : flow_.order) {
            choose_plan(made, block);
            made.cost += frequencies_[block] * cost_with_exits(made, block, *made.plans[block]);
        }
        return made;
    }

    std::vector<Registers> alternatives(int block) const {
        const LiveSet& live = liveness_.in[block];
        const Registers now = *best_.entries[block];
        std::vector<Registers> found;
        for (const int from : flow_.predecessors[block])
            found.push_back(best_.plans[from]->exit.only_of(live));
        const auto loop = usages_.find(block);
        if (loop == usages_.end()) return found;
        std::vector<std::pair<double, int>> busiest;
        for (const auto& [variable, uses] : loop->second.uses) {
            if (live.has(variable)) busiest.emplace_back(-uses, variable);
        }
        std::ranges::sort(busiest);
        busiest.resize(std::min(busiest.size(), busiest_variables));
        for (const Pair pair : pairs) {
            found.emplace_back(now).pair[pair] = {};
            if (!now.pair[pair].is_empty()) found.emplace_back(now).pair[pair].is_unsaved ^= true;
            for (const auto& [uses, variable] : busiest) {
                Registers& changed = found.emplace_back(now);
                if (const std::optional<Pair> home = now.pair_of(Value::named(variable))) {
                    std::swap(changed.pair[pair], changed.pair[*home]);
                } else {
                    changed.pair[pair] = {variable, loop->second.changed.contains(variable)};
                }
            }
        }
        return found;
    }

    bool improve(int block) {
        Registers chosen = *best_.entries[block];
        const Pins before = pins_;
        bool has_improved = false;
        std::set<Registers> tried{chosen};
        for (const Registers& registers : alternatives(block)) {
            if (blocks_.effort() > effort_limit_ || !tried.insert(registers).second) continue;
            pins_[block] = registers;
            Attempt other = attempt();
            if (other.cost >= best_.cost) continue;
            best_ = std::move(other);
            chosen = registers;
            has_improved = true;
        }
        pins_ = before;
        if (has_improved) pins_[block] = chosen;
        return has_improved;
    }

    // Moves on an edge of a branch get a block of their own.
    std::vector<CodeBlock> code_blocks() {
        std::vector<CodeBlock> code(graph_.blocks.size());
        for (const int block : flow_.order) {
            const BlockPlan& plan = *best_.plans[block];
            const Origin origin = graph_.blocks[block].last.origin;
            CodeBlock made{plan.code, plan.condition, {}, frequencies_[block], origin};
            for (std::size_t edge = 0; edge < shares_[block].size(); ++edge) {
                CodeBlock::Way way{graph_.blocks[block].edges[edge].to,
                                   frequencies_[block] * shares_[block][edge]};
                Listing moves;
                blocks_.join(plan.exit, way.to, *best_.entries[way.to], moves);
                for (Code& move : moves) move.origin = origin;
                if (plan.condition == Operand::none) {
                    made.code.insert(made.code.end(), moves.begin(), moves.end());
                } else if (!moves.empty()) {
                    code.push_back({moves, Operand::none, {way}, way.frequency, origin});
                    way.to = static_cast<int>(code.size()) - 1;
                }
                made.ways.push_back(way);
            }
            code[block] = std::move(made);
        }
        return code;
    }

    const Graph& graph_;
    Flow flow_;
    Liveness liveness_;
    std::vector<double> frequencies_;
    std::vector<std::vector<double>> shares_;
    std::map<int, LoopUsage> usages_;  // by header
    BlockSearch blocks_;
    Pins pins_;
    Attempt best_;
    long effort_limit_ = 0;
    Listing spare_;
};

}  // namespace

std::vector<CodeBlock> search_word(const Graph& graph, const Setting& setting, bool is_hot, long effort) {
    return WordSearch(graph, setting, is_hot).search(effort);
}

}  // namespace vft::native
