// One AY-3-8912 or YM2149: three square waves, noise and an envelope.
#pragma once

#include <array>

#include "machine/hardware/timing/clock.hpp"

namespace vft::machine {

class Ay {
public:
    // They differ in their volumes, and in what their unused bits read as.
    enum class Kind { ym, ay };
    using Registers = std::array<std::uint8_t, 16>;

    static constexpr Tick ticks_per_step = 128;

    Ay() { registers_[mixer] = 0xFF; }

    void select(std::uint8_t number) { selected_ = number; }
    std::uint8_t selected() const { return selected_; }
    void write(std::uint8_t value);
    std::uint8_t read(Kind kind) const;
    // Without their unused bits.
    Registers registers() const;

    void step();
    // Of channels A, B and C, from 0 to 255.
    std::array<int, 3> levels(Kind kind) const;

private:
    enum Register {
        noise_period = 6,
        mixer,
        first_volume,
        envelope_period = 11,
        envelope_shape = 13,
        port_a
    };

    unsigned envelope_level() const;

    Registers registers_{};
    std::uint8_t selected_ = 0;
    std::array<unsigned, 3> tone_counts_{};
    unsigned tones_ = 0;  // a bit for each channel that is high
    unsigned noise_count_ = 0;
    unsigned noise_ = 0;
    unsigned envelope_count_ = 0;
    unsigned envelope_step_ = 0;  // through two ramps
};

}  // namespace vft::machine
