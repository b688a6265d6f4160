#include "runner/guard/stack_watch.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace vft::runner {
namespace {

constexpr std::uint64_t longest_slice = 50'000;
constexpr std::uint64_t youngest_slice = 1'500;
constexpr std::uint64_t shortest_slice = 200;
constexpr std::uint64_t looks_in_a_life = 2'000;
constexpr int tstates_per_pushed_byte = 5;  // PUSH takes 11 for two
constexpr int underflow_margin = 32;        // less is left to ?STACK
constexpr int collision_margin = 24;
constexpr int near_collision = 1024;
constexpr int deep_stack_bytes = 512;
constexpr int pad_reach = 128;  // above HERE

}  // namespace

int StackWatch::gap() const {
    const NativeCode* native = system_.native_code();
    return system_.sp() - (native != nullptr && system_.sp() >= native->start ? native->end : system_.here());
}

bool StackWatch::has_grown_into_native_code() const {
    return system_.native_code() != nullptr && system_.here() + pad_reach > system_.native_code()->start;
}

void StackWatch::start_line(std::size_t length) {
    started_at_ = system_.machine().tstates();
    line_length_ = std::max(static_cast<int>(length), 1);
    last_cell_of_line_ = system_.cell(line_end());
    last_gap_ = gap();
}

// The data stack must not reach the dictionary between two looks. Nor should it reach the return stack, with
// the callers to name; but that takes so many looks that only a young program, where most go wrong, gets
// them.
std::uint64_t StackWatch::safe_tstates() const {
    const std::uint64_t age = system_.machine().tstates() - started_at_;
    const std::uint64_t by_age = std::clamp(age / looks_in_a_life, youngest_slice, longest_slice);
    if (gap() < 0) return by_age;
    return std::clamp(static_cast<std::uint64_t>(gap()) * tstates_per_pushed_byte, shortest_slice, by_age);
}

bool StackWatch::has_underflowed() const {
    const int above = system_.sp() - system_.stack_top();
    const bool has_own_stack = system_.rp() > system_.return_top() || system_.rp() < system_.input_buffer();
    return above > underflow_margin && !has_own_stack;
}

// A task's own stack may lie just under HERE too, but it does not come there from above.
bool StackWatch::has_collided() const {
    return gap() < collision_margin && gap() > -near_collision && last_gap_ >= collision_margin &&
           last_gap_ < near_collision;
}

// Only its end tells: the start is also where a word that underflows the data stack leaves its result.
bool StackWatch::line_is_overwritten() const { return system_.cell(line_end()) != last_cell_of_line_; }

bool StackWatch::is_suspicious() {
    if (system_.sp() > system_.stack_top() + underflow_margin || has_collided() || line_is_overwritten() ||
        has_grown_into_native_code()) {
        return true;
    }
    last_gap_ = gap();
    return false;
}

std::optional<Hazard> StackWatch::return_stack_overflow() const {
    if (!line_is_overwritten()) return std::nullopt;
    constexpr int telling_count = 10;
    const int bottom = system_.input_buffer();
    const int telling_end = std::max(bottom + input_line_characters, line_end() + 40);
    int returns = 0;
    for (int cell = system_.return_top() - 2; cell >= bottom; cell -= 2) {
        if (cell < telling_end && dictionary_.is_return_address(system_.cell(cell))) ++returns;
    }
    const bool has_reached_line =
        system_.rp() <= line_end() + 1 && system_.rp() > std::max<int>(system_.here(), bottom - 4096);
    if (returns < telling_count && !has_reached_line) return std::nullopt;
    Hazard hazard{Hazard::Kind::crash,
                  fmt::format("the return stack overflowed its {} cells (runaway recursion?)",
                              (system_.return_top() - bottom) / 2)};
    // An overflow that reaches the data stack can unwind by accident. What it left behind still tells.
    if (!has_reached_line)
        hazard.thread = ThreadState{0, static_cast<Address>(bottom + (line_end() + 2 - bottom) / 2 * 2)};
    return hazard;
}

std::optional<Hazard> StackWatch::inspect() {
    if (auto overflow = return_stack_overflow()) return overflow;
    if (has_underflowed()) return Hazard{Hazard::Kind::stack, "the stack is empty (underflow)"};
    if (has_grown_into_native_code())
        return Hazard{
            Hazard::Kind::stack,
            "the dictionary has grown into the native code; ALLOT while loading, or leave out --native"};
    if (has_collided()) {
        const bool is_deep =
            system_.native_code() != nullptr || system_.stack_top() - system_.sp() > deep_stack_bytes;
        return Hazard{Hazard::Kind::stack,
                      is_deep ? "the stack is full (overflow)" : "the dictionary is full"};
    }
    last_cell_of_line_ = system_.cell(line_end());  // the program is using the input buffer itself
    last_gap_ = gap();
    return std::nullopt;
}

}  // namespace vft::runner
