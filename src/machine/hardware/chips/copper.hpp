// The copper: a list of 1,024 instructions that wait for the beam and write Next registers.
#pragma once

#include <array>
#include <optional>

#include "machine/hardware/timing/beam.hpp"

namespace vft::machine {

class Copper {
public:
    struct Move {
        std::uint8_t number;
        std::uint8_t value;
    };

    void write_register(std::uint8_t number, std::uint8_t value, Tick now);
    std::uint8_t read_register(std::uint8_t number) const;

    // When it will have done with its next WAIT or MOVE, or go back to the start.
    Tick due(const Beam& beam) const;
    // Call at that tick.
    std::optional<Move> act(const Beam& beam, Tick now);
    // Call before the beam's course changes, so that no wait ends in the past.
    void idle_until(Tick now);

private:
    enum class Mode { stopped, from_start, resumed, every_frame };
    static constexpr unsigned list_length = 1024;

    void load(std::uint8_t value, bool waits_for_pair);
    unsigned no_ops_ahead() const;
    Tick next_restart(const Beam& beam) const;

    std::array<std::uint16_t, list_length> list_{};
    unsigned load_index_ = 0;  // in bytes
    std::uint8_t held_byte_ = 0;
    Mode mode_ = Mode::stopped;
    unsigned next_ = 0;
    Tick next_from_ = 0;  // when it turns to that instruction
};

}  // namespace vft::machine
