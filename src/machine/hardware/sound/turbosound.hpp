// The Next's three AY chips behind one pair of ports, and where each is heard.
#pragma once

#include "machine/hardware/sound/ay.hpp"

namespace vft::machine {

struct StereoLevel {
    int left = 0;
    int right = 0;
};

class TurboSound {
public:
    // From registers $06, $08 and $09.
    struct Settings {
        Ay::Kind kind = Ay::Kind::ay;
        bool held_in_reset = false;
        bool has_three_chips = false;
        bool is_acb = false;
        unsigned mono_chips = 0;  // a bit for each
    };

    void configure(const Settings& settings);

    void select(std::uint8_t value);
    void write(std::uint8_t value);
    std::uint8_t read() const { return chips_[current_].ay.read(settings_.kind); }
    // Port $BFF5.
    std::uint8_t read_selection() const;
    Ay::Registers registers(int chip) const { return chips_.at(chip).ay.registers(); }

    void step();
    StereoLevel level() const;

private:
    struct Chip {
        Ay ay;
        bool on_left = true;
        bool on_right = true;
    };

    Settings settings_;
    std::array<Chip, 3> chips_;
    unsigned current_ = 0;
};

}  // namespace vft::machine
