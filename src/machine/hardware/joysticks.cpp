#include "machine/hardware/joysticks.hpp"

#include <string_view>

#include "machine/hardware/input.hpp"

namespace vft::machine {

void Joysticks::set_modes(std::uint8_t peripherals_1) {
    modes_ = {static_cast<Mode>((peripherals_1 >> 1 & 4) | peripherals_1 >> 6),
              static_cast<Mode>((peripherals_1 << 1 & 4) | (peripherals_1 >> 4 & 3))};
}

std::uint8_t Joysticks::at_port(int number) const {
    std::uint8_t seen = 0;
    for (const int socket : {0, 1}) {
        if (modes_[socket] == (number == 0 ? Mode::first_pad : Mode::second_pad)) seen |= states_[socket];
        if (modes_[socket] == (number == 0 ? Mode::first_kempston : Mode::second_kempston))
            seen |= states_[socket] & ~(joystick::fire_3 | joystick::start);
    }
    return seen;
}

std::uint64_t Joysticks::keys() const {
    std::uint64_t keys = 0;
    for (const int socket : {0, 1}) {
        const Mode mode = modes_[socket];
        const std::string_view from_right_to_fire = mode == Mode::keys_1_to_5   ? "21345"
                                                    : mode == Mode::keys_6_to_0 ? "76890"
                                                    : mode == Mode::cursor      ? "85670"
                                                                                : "";
        for (std::size_t bit = 0; bit < from_right_to_fire.size(); ++bit) {
            if ((states_[socket] >> bit & 1) != 0) keys |= keys_for_code(from_right_to_fire[bit]);
        }
    }
    return keys;
}

}  // namespace vft::machine
