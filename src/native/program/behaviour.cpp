#include <algorithm>

#include "native/program/patches.hpp"
#include "native/program/program.hpp"

namespace vft::native {
namespace {

constexpr int most_rounds_in_cycle = 8;

// Tarjan's strongly connected components, which come out callees first.
class CycleFinder {
public:
    explicit CycleFinder(const Program& program) : program_(program) {}

    std::vector<std::vector<Address>> find() {
        for (const auto& entry : program_.words) visit(entry.first);
        return std::move(groups_);
    }

private:
    static constexpr std::size_t finished = SIZE_MAX;

    std::size_t visit(Address xt) {
        if (const auto known = depths_.find(xt); known != depths_.end()) return known->second;
        const std::size_t depth = depths_[xt] = open_.size();
        open_.push_back(xt);
        std::size_t lowest = depth;
        for (const Address callee : program_[xt].callees) lowest = std::min(lowest, visit(callee));
        if (lowest < depth) return lowest;
        const auto first = open_.begin() + static_cast<std::ptrdiff_t>(depth);
        for (const Address member : groups_.emplace_back(first, open_.end())) depths_[member] = finished;
        open_.resize(depth);
        return finished;
    }

    const Program& program_;
    std::map<Address, std::size_t> depths_;
    std::vector<Address> open_;
    std::vector<std::vector<Address>> groups_;
};

bool moves_return_pointer(const Program& program, const Definition& word) {
    return word.callees.contains(program.forth.kernel_xt("RP@")) ||
           word.callees.contains(program.forth.kernel_xt("RP!"));
}

StackAnalysis analyse_word(const Program& program, const Definition& word) {
    StackAnalysis analysis =
        analyse_stacks(word.steps(), [&program](Address xt) { return program[xt].analysis.behaviour; });
    Behaviour& behaviour = analysis.behaviour;
    const bool is_ours = !program.forth.known_name(word.xt).empty() || program.forth.is_kernel(word.xt);
    // CATCH, THROW and their like keep frames of their own, and leave their callers' alone.
    if (moves_return_pointer(program, word))
        behaviour.return_reach = is_ours ? 0 : std::max(behaviour.return_reach, 1);
    if (word.decoded.unreadable && !is_ours) behaviour.return_reach = std::max(behaviour.return_reach, 1);
    if (word.decoded.unreadable || (may_be_patched(program, word.xt) && !word.effect_of_vector))
        behaviour.effect.reset();
    if (word.effect_of_vector && !behaviour.effect) behaviour = {word.effect_of_vector};
    return analysis;
}

// Starts from the guess that no recursive call returns, and goes on until nothing changes.
void analyse_cycle(Program& program, const std::vector<Address>& cycle) {
    for (const Address xt : cycle) program[xt].analysis = {{Effect{0, 0, false}}};
    for (int round = 0; round < 2 * most_rounds_in_cycle; ++round) {
        bool has_changed = false;
        for (const Address xt : cycle) {
            StackAnalysis analysis = analyse_word(program, program[xt]);
            StackAnalysis& before = program[xt].analysis;
            if (!before.behaviour.effect || round >= most_rounds_in_cycle) analysis.behaviour.effect.reset();
            if (!before.data.empty()) {  // the first imbalance is the cause of those that follow
                analysis.data = before.data;
                analysis.change = before.change;
                analysis.unknown_call = before.unknown_call;
            }
            has_changed = has_changed || analysis.behaviour != before.behaviour;
            before = analysis;
        }
        if (!has_changed) return;
    }
}

}  // namespace

void infer_behaviour(Program& program) {
    program.order.clear();
    int cycles = 0;
    for (const std::vector<Address>& group : CycleFinder(program).find()) {
        program.order.insert(program.order.end(), group.begin(), group.end());
        Definition& first = program[group.front()];
        if (group.size() > 1 || first.callees.contains(first.xt)) {
            ++cycles;
            for (const Address xt : group) program[xt].cycle = cycles;
            analyse_cycle(program, group);
        } else if (first.has_steps) {
            first.analysis = analyse_word(program, first);
        }
    }
}

}  // namespace vft::native
