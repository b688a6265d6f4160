#include "machine/hardware/chips/copper.hpp"

#include <algorithm>

#include "base/bytes.hpp"
#include "machine/hardware/next_registers.hpp"

namespace vft::machine {
namespace {

constexpr bool is_copper_wait(unsigned instruction) { return instruction >= 0x8000; }
constexpr bool is_copper_no_op(unsigned instruction) { return high_byte(instruction) == 0; }

}  // namespace

void Copper::write_register(std::uint8_t number, std::uint8_t value, Tick now) {
    idle_until(now);
    if (number == reg::copper_index) {
        load_index_ = make_word(high_byte(load_index_), value);
    } else if (number == reg::copper_control) {
        load_index_ = make_word(value & 7, low_byte(load_index_));
        const auto mode = static_cast<Mode>(value >> 6);
        if (mode != mode_ && (mode == Mode::from_start || mode == Mode::every_frame)) next_ = 0;
        mode_ = mode;
    } else {
        load(value, number == reg::copper_word);
    }
}

std::uint8_t Copper::read_register(std::uint8_t number) const {
    if (number == reg::copper_index) return low_byte(load_index_);
    return number == reg::copper_control ? low_byte(static_cast<unsigned>(mode_) << 6 | load_index_ >> 8) : 0;
}

void Copper::load(std::uint8_t value, bool waits_for_pair) {
    std::uint16_t& instruction = list_[load_index_ / 2];
    if (load_index_ % 2 == 0) {
        held_byte_ = value;
        if (!waits_for_pair) instruction = make_word(value, low_byte(instruction));
    } else {
        instruction = make_word(waits_for_pair ? held_byte_ : high_byte(instruction), value);
    }
    load_index_ = (load_index_ + 1) % (2 * list_length);
}

// They take a tick each, and are passed in one stride.
unsigned Copper::no_ops_ahead() const {
    unsigned count = 0;
    while (count < list_length && is_copper_no_op(list_[(next_ + count) % list_length])) ++count;
    return count;
}

void Copper::idle_until(Tick now) {
    if (now <= next_from_) return;
    if (mode_ != Mode::stopped) {
        const Tick no_ops = no_ops_ahead();
        const Tick passed = no_ops == list_length ? now - next_from_ : std::min(no_ops, now - next_from_);
        next_ = (next_ + passed) % list_length;
    }
    next_from_ = now;
}

Tick Copper::next_restart(const Beam& beam) const {
    return mode_ == Mode::every_frame ? beam.next_within(0, 0, 0, next_from_) : never;
}

Tick Copper::due(const Beam& beam) const {
    if (mode_ == Mode::stopped) return never;
    const unsigned no_ops = no_ops_ahead();
    const unsigned instruction = list_[(next_ + no_ops) % list_length];
    Tick tick = no_ops == list_length ? never : next_from_ + no_ops;
    if (is_copper_wait(instruction)) {
        const int dot = static_cast<int>((instruction >> 9 & 63) * 8 + Beam::paper_left) & 511;
        tick = beam.next_within(static_cast<int>(instruction & 511), dot, beam.timing().dots - 1, tick);
    }
    return std::min(tick, next_restart(beam));
}

std::optional<Copper::Move> Copper::act(const Beam& beam, Tick now) {
    if (now >= next_restart(beam)) {
        next_ = 0;
        next_from_ = Beam::next_dot(now);
        return std::nullopt;
    }
    idle_until(now);
    const unsigned instruction = list_[next_];
    next_ = (next_ + 1) % list_length;
    next_from_ = now + (is_copper_wait(instruction) ? 1 : 2);
    if (is_copper_wait(instruction)) return std::nullopt;
    return Move{high_byte(instruction), low_byte(instruction)};
}

}  // namespace vft::machine
