#include "forth/guard.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace vft::forth {
namespace {

constexpr int longest_slice = 50'000;
constexpr int shortest_slice = 200;
constexpr int tstates_per_pushed_byte = 5;  // PUSH takes 11 for two
constexpr int underflow_margin = 32;        // less is left to ?STACK
constexpr int collision_margin = 24;
constexpr int near_collision = 1024;
constexpr int deep_stack_bytes = 512;
constexpr int tripwire_spacing = 128;
constexpr int empty_run = 32;

}  // namespace

// Zero bytes are NOPs, so a jump into empty memory slides on until it meets one of these tripwires.
Guard::Guard(const System& system, const Dictionary& dictionary, Watches& watches)
    : system_(system), dictionary_(dictionary) {
    for (int place = 0x4000 + tripwire_spacing; place <= 0xFFFF; place += tripwire_spacing) {
        const auto address = static_cast<Address>(place);
        if (address >= system.origin() && address < system[Origin::kernel_end]) continue;
        const auto own = std::make_shared<std::weak_ptr<Watches::Watch>>();
        *own = watches.at_address(address, [this, address, own, &watches] {
            if (!is_empty_memory(address)) return watches.remove(own->lock());
            wild_jump_ = {ExitStatus::machine,
                          fmt::format("a jump led into empty memory, near ${:04X}", address)};
        });
    }
}

bool Guard::is_empty_memory(Address address) const {
    const Bytes before = system_.machine().read(address - empty_run, empty_run + 1);
    const Word* word = dictionary_.containing(address);
    return std::count(before.begin(), before.end(), 0) == empty_run + 1 &&
           (word == nullptr || !dictionary_.is_primitive(*word));
}

void Guard::start_line(std::size_t length) {
    line_end_ = system_.input_buffer() + std::max(static_cast<int>(length), 1) - 1;
    last_cell_of_line_ = system_.cell(line_end_);
    last_gap_ = gap();
}

std::uint64_t Guard::safe_tstates() const {
    if (gap() < 0) return longest_slice;
    return static_cast<std::uint64_t>(
        std::clamp(gap() * tstates_per_pushed_byte, shortest_slice, longest_slice));
}

bool Guard::has_underflowed() const {
    const int above = system_.sp() - system_.stack_top();
    const bool has_own_stack = system_.rp() > system_.return_top() || system_.rp() < system_.input_buffer();
    return above > underflow_margin && !has_own_stack;
}

// A task's own stack may lie just under HERE too, but it does not come there from above.
bool Guard::has_collided() const {
    return gap() < collision_margin && gap() > -near_collision && last_gap_ >= collision_margin &&
           last_gap_ < near_collision;
}

// Only its end tells: the start is also where a word that underflows the data stack leaves its result.
bool Guard::line_is_overwritten() const { return system_.cell(line_end_) != last_cell_of_line_; }

bool Guard::is_suspicious() {
    if (system_.sp() > system_.stack_top() + underflow_margin || has_collided() || line_is_overwritten()) {
        return true;
    }
    last_gap_ = gap();
    return false;
}

std::optional<Hazard> Guard::return_stack_overflow() const {
    if (!line_is_overwritten()) return std::nullopt;
    constexpr int telling_count = 10;
    const int bottom = system_.input_buffer();
    const int telling_end = std::max(bottom + input_line_characters, line_end_ + 40);
    int returns = 0;
    for (int cell = system_.return_top() - 2; cell >= bottom; cell -= 2) {
        if (cell < telling_end && dictionary_.is_return_address(system_.cell(cell))) ++returns;
    }
    const bool is_below =
        system_.rp() < bottom && system_.rp() > std::max<int>(system_.here(), bottom - 4096);
    if (returns < telling_count && !is_below) return std::nullopt;
    Hazard hazard{ExitStatus::machine,
                  fmt::format("the return stack overflowed its {} cells (runaway recursion?)",
                              (system_.return_top() - bottom) / 2)};
    // An overflow that reaches the data stack can unwind by accident. What it left behind still tells.
    if (!is_below)
        hazard.thread = ThreadState{0, static_cast<Address>(bottom + (line_end_ + 2 - bottom) / 2 * 2)};
    return hazard;
}

std::optional<Hazard> Guard::inspect() {
    if (auto overflow = return_stack_overflow()) return overflow;
    if (has_underflowed()) return Hazard{ExitStatus::fault, "the stack is empty (underflow)"};
    if (has_collided()) {
        const bool is_deep = system_.stack_top() - system_.sp() > deep_stack_bytes;
        return Hazard{ExitStatus::fault, is_deep ? "the stack is full (overflow)" : "the dictionary is full"};
    }
    last_cell_of_line_ = system_.cell(line_end_);  // the program is using the input buffer itself
    last_gap_ = gap();
    return std::nullopt;
}

std::optional<Hazard> Guard::take_wild_jump() { return std::exchange(wild_jump_, std::nullopt); }

}  // namespace vft::forth
