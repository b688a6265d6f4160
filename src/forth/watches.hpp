// Breakpoints in Forth's terms: on arrival at a word, and on its return.
#pragma once

#include <functional>
#include <list>
#include <memory>
#include <unordered_map>
#include <vector>

#include "forth/system.hpp"

namespace vft::forth {

class Watches {
public:
    using Action = std::function<void()>;
    struct Watch;
    using Handle = std::shared_ptr<Watch>;

    explicit Watches(const System& system) : system_(system) {}

    Handle at_address(Address address, Action action);
    Handle at_word(Address xt, Action action);
    // Once, when the word that is being entered has returned to its caller.
    void at_return(Action action);
    // For when the return stack has been emptied.
    void forget_returns();
    void remove(const Handle& watch);

    // Runs the actions that are due where the machine stands. A second call there does nothing.
    void fire();

private:
    using Table = std::unordered_map<Address, std::vector<Handle>>;

    Handle add(Table& table, Address key, Address address, Action action);
    void run_actions(const Table& table, Address key);

    const System& system_;
    Table by_address_;
    Table by_xt_;
    std::unordered_map<Address, int> users_;  // of each breakpoint
    std::list<Handle> returns_;
    std::vector<Handle> due_;
    std::pair<Address, std::uint64_t> fired_at_{0, 0};
};

}  // namespace vft::forth
