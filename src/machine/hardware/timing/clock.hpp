// The devices count ticks of 28 MHz, and the CPU counts T-states of one to eight ticks. This relates the two.
#pragma once

#include <cstdint>
#include <limits>

namespace vft::machine {

using Tick = std::int64_t;

inline constexpr Tick never = std::numeric_limits<Tick>::max();
inline constexpr Tick ticks_per_second = 28'000'000;

class Clock {
public:
    static constexpr int top_speed = 3;

    // 0 to 3, for 3.5 to 28 MHz.
    int speed() const { return top_speed - shift_; }
    void set_speed(int speed, std::uint64_t from_tstates) {
        tick_at_change_ = tick_at(from_tstates);
        tstates_at_change_ = from_tstates;
        shift_ = top_speed - speed;
    }

    Tick ticks_in(std::int64_t tstates) const { return tstates << shift_; }
    std::uint64_t tstates_in(Tick ticks) const { return (ticks + ticks_in(1) - 1) >> shift_; }

    Tick tick_at(std::uint64_t tstates) const {
        return tick_at_change_ + ticks_in(static_cast<std::int64_t>(tstates - tstates_at_change_));
    }
    // The first T-state that is not before the tick, if the speed stays as it is.
    std::uint64_t tstates_at(Tick tick) const {
        return tstates_at_change_ + tstates_in(tick - tick_at_change_);
    }

private:
    int shift_ = top_speed;
    Tick tick_at_change_ = 0;
    std::uint64_t tstates_at_change_ = 0;
};

}  // namespace vft::machine
