#include "forth/watches.hpp"

namespace vft::forth {

struct Watches::Watch {
    Table* table = nullptr;  // null once removed
    Address key = 0;
    Address address = 0;
    Action action;
};

Watches::Handle Watches::add(Table& table, Address key, Address address, Action action) {
    if (users_[address]++ == 0) system_.machine().set_breakpoint(address);
    return table[key].emplace_back(std::make_shared<Watch>(Watch{&table, key, address, std::move(action)}));
}

Watches::Handle Watches::at_address(Address address, Action action) {
    return add(by_address_, address, address, std::move(action));
}

Watches::Handle Watches::at_word(Address xt, Action action) {
    return add(by_xt_, xt, system_.code_of(xt), std::move(action));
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

void Watches::forget_returns() {
    for (const Handle& watch : returns_) remove(watch);
    returns_.clear();
}

void Watches::remove(const Handle& watch) {
    if (!watch || watch->table == nullptr) return;
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): erasing may destroy `watch`
    const Handle kept = watch;
    if (--users_[kept->address] == 0) system_.machine().set_breakpoint(kept->address, false);
    std::erase((*kept->table)[kept->key], kept);
    kept->table = nullptr;
}

void Watches::run_actions(const Table& table, Address key) {
    const auto found = table.find(key);
    if (found == table.end()) return;
    due_ = found->second;  // an action may add and remove watches
    for (const Handle& watch : due_) {
        if (watch->table != nullptr) watch->action();
    }
}

void Watches::fire() {
    const machine::Machine& machine = system_.machine();
    const std::pair now(machine.registers().pc, machine.tstates());
    if (now == fired_at_ || machine.registers().halted) return;
    fired_at_ = now;
    run_actions(by_address_, now.first);
    if (const std::optional<Address> xt = system_.arriving_xt()) run_actions(by_xt_, *xt);
}

}  // namespace vft::forth
