#include "native/threads/stack_analysis.hpp"

#include <algorithm>
#include <set>

namespace vft::native {
namespace {

class StackWalker {
public:
    StackWalker(const Steps& steps, const BehaviourOf& behaviour_of)
        : steps_(steps.list),
          places_(steps.label_places()),
          behaviour_of_(behaviour_of),
          labels_(steps.labels) {}

    StackAnalysis walk() {
        walk_from(0, {});
        while (!waiting_.empty()) {
            const std::size_t place = waiting_.extract(waiting_.begin()).value();
            walk_from(place + 1, *labels_[steps_[place].number]);
        }
        const bool is_known = result_.data.empty() && !result_.returns && !result_.unknown_call &&
                              !result_.prying_call && !result_.prying_step;
        if (is_known)
            result_.behaviour.effect = {-lowest_, exit_ ? exit_->data - lowest_ : 0, exit_.has_value()};
        return result_;
    }

private:
    struct Depths {
        int data = 0;
        int returns = 0;
        std::size_t step = 0;               // that brought them here
        std::vector<std::size_t> pushes{};  // the steps that have filled the return stack
    };

    void walk_from(std::size_t index, Depths depths) {
        for (; index < steps_.size(); ++index) {
            const Step& step = steps_[index];
            depths.step = index;
            if (step.kind == Step::label) return arrive(step.number, depths);
            if (!apply_to_data(step, depths)) return;
            apply_to_returns(step, depths);
            if (step.has_label()) arrive(step.number, depths);
            if (step.kind == Step::loop) pop_returns(2, depths);
            if (step.kind == Step::exit) leave(depths);
            if (!step.falls_through()) return;
        }
    }

    // False if the step never returns.
    bool apply_to_data(const Step& step, Depths& depths) {
        std::optional<Effect> effect = effect_of_step(step);
        if (step.kind == Step::call) {
            const Behaviour callee = behaviour_of_(static_cast<Address>(step.number));
            effect = callee.effect;
            if (!effect && !result_.unknown_call) result_.unknown_call = depths.step;
            if (callee.return_reach > 0) {
                if (!result_.prying_call) result_.prying_call = depths.step;
                reach(callee.return_reach - 1, depths);
                depths.returns = 0;  // it may have taken them all
            }
        }
        if (!effect) return true;
        lowest_ = std::min(lowest_, depths.data - effect->takes);
        depths.data += effect->gives - effect->takes;
        return effect->returns;
    }

    void apply_to_returns(const Step& step, Depths& depths) {
        if (step.kind == Step::to_return) {
            ++depths.returns;
            depths.pushes.push_back(depths.step);
        }
        if (step.kind == Step::pick_return) reach(step.number + 1, depths);
        if (step.kind == Step::loop) reach(2, depths);
        if (step.kind != Step::from_return) return;
        reach(1, depths);
        pop_returns(1, depths);
    }

    static void pop_returns(std::size_t cells, Depths& depths) {
        depths.returns -= static_cast<int>(cells);
        depths.pushes.resize(depths.pushes.size() - std::min(cells, depths.pushes.size()));
    }

    void reach(int cells, const Depths& depths) {
        if (cells <= depths.returns) return;
        result_.behaviour.return_reach = std::max(result_.behaviour.return_reach, cells - depths.returns);
        if (!result_.prying_step) result_.prying_step = depths.step;
    }

    void arrive(int label, const Depths& depths) {
        if (labels_[label]) {
            compare_data(*labels_[label], depths);
            return compare_returns(*labels_[label], depths);
        }
        labels_[label] = depths;
        waiting_.insert(places_[label]);
    }

    void leave(const Depths& depths) {
        if (depths.returns > 0) compare_returns({.step = depths.step}, depths);
        if (exit_) return compare_data(*exit_, depths);
        exit_ = depths;
        result_.change = depths.data;
    }

    void compare_data(const Depths& first, const Depths& second) {
        if (first.data != second.data)
            result_.data.push_back({second.step, first.step, second.data - first.data});
    }

    void compare_returns(const Depths& first, const Depths& second) {
        if (first.returns == second.returns || result_.returns) return;
        result_.returns = {second.step, first.step, second.returns - first.returns};
        const Depths& fuller = first.returns > second.returns ? first : second;
        if (!fuller.pushes.empty()) result_.left_on_returns = fuller.pushes.back();
    }

    const std::vector<Step>& steps_;
    std::vector<std::size_t> places_;
    const BehaviourOf& behaviour_of_;
    std::vector<std::optional<Depths>> labels_;
    std::set<std::size_t> waiting_;  // labels are taken in order, so a fault shows at its first place
    std::optional<Depths> exit_;
    int lowest_ = 0;
    StackAnalysis result_;
};

}  // namespace

Effect effect_of_step(const Step& step) {
    switch (step.kind) {
        case Step::literal:
        case Step::from_return:
        case Step::pick_return: return {0, 1};
        case Step::pick: return {step.number + 1, step.number + 2};
        case Step::roll: return {step.number + 1, step.number + 1};
        case Step::drop:
        case Step::to_return:
        case Step::jump_if_zero:
        case Step::loop: return {1, 0};
        case Step::operate: return {arity_of(step.op).takes, arity_of(step.op).gives};
        default: return {};
    }
}

StackAnalysis analyse_stacks(const Steps& steps, const BehaviourOf& behaviour_of) {
    return StackWalker(steps, behaviour_of).walk();
}

}  // namespace vft::native
