// The CTC: four channels that count time, or the zeros of the channel before. Nothing is stepped: counts
// are worked out when they are wanted, so a timer that interrupts nobody costs nothing.
#pragma once

#include <array>

#include "machine/hardware/timing/clock.hpp"

namespace vft::machine {

class Ctc {
public:
    static constexpr unsigned channel_count = 4;

    // Call before any of the others. Gives a bit for each channel that has reached zero since the last call.
    unsigned run_until(Tick now);
    // The next zero that interrupts, or that starts a timer.
    Tick due() const;

    void write(unsigned channel, std::uint8_t value);
    std::uint8_t read(unsigned channel) const;
    // A bit for each channel.
    std::uint8_t interrupts_enabled() const;
    void enable_interrupts(std::uint8_t channels);

private:
    enum Control : std::uint8_t {
        is_control = 0x01,
        resets = 0x02,
        constant_follows = 0x04,
        starts_on_trigger = 0x08,
        rising_edge = 0x10,
        divides_by_256 = 0x20,
        counts_triggers = 0x40,
        interrupts = 0x80,
    };
    enum class State { stopped, awaits_trigger, timing, counting };

    struct Channel {
        bool has(Control bit) const { return (control & bit) != 0; }
        Tick divider() const { return has(divides_by_256) ? 256 : 16; }
        Tick period() const { return divider() * constant; }
        Tick count_at(Tick now) const;
        void run_from(Tick start_count, Tick now);

        std::uint8_t control = 0;
        State state = State::stopped;
        Tick constant = 256;
        Tick count = 0;    // while counting
        Tick zero_at = 0;  // while timing
    };

    void write_control(unsigned number, std::uint8_t value);
    void trigger(unsigned number, Tick times);
    Tick time_of_zero(unsigned number, Tick which) const;

    std::array<Channel, channel_count> channels_;
    Tick now_ = 0;
    unsigned zeros_ = 0;
};

}  // namespace vft::machine
