#include "runner/inspect/watches.hpp"

namespace vft::runner {

struct Watches::Watch {
    Address xt = 0;
    Address address = 0;
    Action action;
    bool is_removed = false;
};

Watches::Handle Watches::at_word(Address xt, Action action) {
    const Address address = system_.code_of(xt);
    if (users_[address]++ == 0) system_.machine().set_breakpoint(address);
    return by_xt_[xt].emplace_back(std::make_shared<Watch>(Watch{xt, address, std::move(action)}));
}

void Watches::at_return(Action action) {
    const auto own = returns_.emplace(returns_.end());
    const Address next_cell = system_.ip();
    *own =
        at_word(system_.cell(next_cell), [this, own, next_cell, rp = system_.rp(), then = std::move(action)] {
            if (system_.ip() != next_cell + 2 || system_.rp() != rp) return;
            remove(*own);
            returns_.erase(own);
            then();
        });
}

void Watches::at_first_visits(Action action) {
    first_visit_ = std::move(action);
    unvisited_.set();
    for (unsigned address = 0; address < unvisited_.size(); ++address)
        system_.machine().set_breakpoint(static_cast<Address>(address));
}

void Watches::forget_returns() {
    for (const Handle& watch : returns_) remove(watch);
    returns_.clear();
}

void Watches::remove(const Handle& watch) {
    if (!watch || watch->is_removed) return;
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): erasing may destroy `watch`
    const Handle kept = watch;
    if (--users_[kept->address] == 0)
        system_.machine().set_breakpoint(kept->address, unvisited_[kept->address]);
    std::erase(by_xt_[kept->xt], kept);
    kept->is_removed = true;
}

void Watches::run_actions(Address xt) {
    const auto found = by_xt_.find(xt);
    if (found == by_xt_.end()) return;
    due_ = found->second;  // an action may add and remove watches
    for (const Handle& watch : due_) {
        if (!watch->is_removed) watch->action();
    }
}

void Watches::fire() {
    const machine::Machine& machine = system_.machine();
    const std::pair now(machine.registers().pc, machine.tstates());
    if (now == fired_at_ || machine.registers().halted) return;
    fired_at_ = now;
    if (unvisited_[now.first]) {
        unvisited_.reset(now.first);
        const auto users = users_.find(now.first);
        system_.machine().set_breakpoint(now.first, users != users_.end() && users->second > 0);
        first_visit_();
    }
    if (const std::optional<Address> xt = system_.arriving_xt()) run_actions(*xt);
}

}  // namespace vft::runner
