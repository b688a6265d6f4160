// Puts the steps of small words, and of words with one caller, in place of their calls.
#include "native/program/plan.hpp"

namespace vft::native {
namespace {

// In the units of Steps::weight.
constexpr int weight_of_call = 2;
constexpr int small_weight = 4;
constexpr int hot_weight = 20;
constexpr int most_weight = 240;
constexpr int most_cold_weight = 60;
constexpr int most_growth = 1500;  // of the whole program, by copies of hot words

class Inliner {
public:
    Inliner(Program& program, const Economy& economy) : program_(program), economy_(economy) {
        for (const auto& entry : program.words) {
            if (!entry.second.is_compiled()) continue;
            for (const Step& step : entry.second.steps().list) {
                if (step.kind == Step::call) ++callers_[step.number];
            }
        }
    }

    void inline_into(Definition& word) {
        const std::vector<int> depths = word.steps().loop_depths();
        Steps result{.labels = word.steps().labels};
        int weight = word.steps().weight();
        for (std::size_t index = 0; index < word.steps().list.size(); ++index) {
            const Step& step = word.steps().list[index];
            if (step.kind != Step::call || !pays(word, program_[step.number], weight, depths[index] > 0)) {
                result.list.push_back(step);
                continue;
            }
            Steps body = program_[step.number].steps();
            weight += body.weight();
            std::map<int, int> renumbered;
            for (Step& copy : body.list)
                copy.origin.inlining = chain(copy.origin.inlining, step.origin, renumbered);
            result.splice(body);
        }
        word.steps() = std::move(result);
    }

private:
    bool pays(const Definition& caller, const Definition& callee, int caller_weight, bool is_in_loop) {
        if (!callee.is_compiled()) return false;
        const int weight = callee.steps().weight();
        if (weight <= (economy_.is_compact ? weight_of_call : small_weight) && callee.cycle == 0) return true;
        const bool is_hot = is_in_loop || caller.is_hot;
        if (caller_weight + weight > (is_hot ? most_weight : most_cold_weight)) return false;
        if (callee.cycle == 0 && callers_[callee.xt] == 1 && !callee.has_entry) return true;
        // One copy of a small recursive word in itself saves the calls that would end at once.
        const bool can_copy = callee.cycle == 0 || (&callee == &caller && !callee.steps().has_loop());
        if (economy_.is_compact || !can_copy || !is_hot || weight > hot_weight || growth_ > most_growth)
            return false;
        growth_ += weight;
        return true;
    }

    // The chain of calls `inner`, as it is once its outermost word has been inlined at `call`.
    int chain(int inner, Origin call, std::map<int, int>& renumbered) {
        if (const auto known = renumbered.find(inner); known != renumbered.end()) return known->second;
        Origin site = call;
        if (inner != 0) {
            site = program_.inlinings[inner];
            site.inlining = chain(site.inlining, call, renumbered);
        }
        program_.inlinings.push_back(site);
        return renumbered[inner] = static_cast<int>(program_.inlinings.size()) - 1;
    }

    Program& program_;
    const Economy& economy_;
    std::map<int, int> callers_;
    int growth_ = 0;
};

}  // namespace

void inline_calls(Program& program, const Economy& economy) {
    Inliner inliner(program, economy);
    for (const Address xt : program.order) {
        if (program[xt].is_compiled()) inliner.inline_into(program[xt]);
    }
}

}  // namespace vft::native
