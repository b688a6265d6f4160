// Follows the depth of both stacks along every path through a word.
#pragma once

#include <functional>

#include "native/threads/steps.hpp"

namespace vft::native {

// What a caller has to know of a word.
struct Behaviour {
    std::optional<Effect> effect;
    // How many cells of the return stack it uses that it did not put there, its own return address first.
    int return_reach = 0;

    bool operator==(const Behaviour&) const = default;
};

// Two paths that meet with different depths, or an exit that leaves cells on the return stack.
struct Imbalance {
    std::size_t step = 0;   // the jump, label or exit at which it shows
    std::size_t other = 0;  // the same for the path that came first
    int cells = 0;          // more than that one has
};

struct StackAnalysis {
    Behaviour behaviour;
    std::vector<Imbalance> data;
    int change = 0;  // of the data stack on the first path to an exit, which goes round no loop twice
    std::optional<Imbalance> returns;
    std::optional<std::size_t> left_on_returns;  // the step that put a cell there, of those in `returns`
    std::optional<std::size_t> unknown_call;     // the first call whose effect is not known
    std::optional<std::size_t> prying_call;      // the first call of a word that reaches into this one
    std::optional<std::size_t> prying_step;      // the first step that reaches into the caller
};

using BehaviourOf = std::function<Behaviour(Address xt)>;

// For every kind of step but a call.
Effect effect_of_step(const Step& step);

StackAnalysis analyse_stacks(const Steps& steps, const BehaviourOf& behaviour_of);

}  // namespace vft::native
