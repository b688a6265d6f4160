// Breakpoints in Forth's terms: on arrival at a word, and on its return.
#pragma once

#include <bitset>
#include <functional>
#include <list>
#include <memory>
#include <unordered_map>
#include <vector>

#include "runner/inspect/forth_system.hpp"

namespace vft::runner {

class Watches {
public:
    using Action = std::function<void()>;
    struct Watch;
    using Handle = std::shared_ptr<Watch>;

    explicit Watches(const ForthSystem& system) : system_(system) {}

    Handle at_word(Address xt, Action action);
    // Once, when the word that is being entered has returned to its caller.
    void at_return(Action action);
    // From now on, whenever the processor comes to an address for the first time. A later call starts afresh.
    void at_first_visits(Action action);
    // For when the return stack has been emptied.
    void forget_returns();
    void remove(const Handle& watch);

    // Runs the actions that are due where the machine stands. A second call there does nothing.
    void fire();

private:
    void run_actions(Address xt);

    const ForthSystem& system_;
    std::unordered_map<Address, std::vector<Handle>> by_xt_;
    std::unordered_map<Address, int> users_;  // of each breakpoint
    std::bitset<0x10000> unvisited_;
    Action first_visit_;
    std::list<Handle> returns_;
    std::vector<Handle> due_;
    std::pair<Address, std::uint64_t> fired_at_{0, 0};
};

}  // namespace vft::runner
