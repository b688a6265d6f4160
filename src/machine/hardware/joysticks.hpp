// The two joystick sockets. Next register $05 says of each whether it is seen at a port or as keys.
#pragma once

#include <array>
#include <cstdint>

namespace vft::machine {

namespace joystick {
// As a Kempston port shows them. Only a Mega Drive pad has the last two.
enum : std::uint8_t {
    right = 1,
    left = 2,
    down = 4,
    up = 8,
    fire = 16,
    fire_2 = 32,
    fire_3 = 64,
    start = 128
};
}  // namespace joystick

class Joysticks {
public:
    using States = std::array<std::uint8_t, 2>;

    void set_states(const States& states) { states_ = states; }
    void set_modes(std::uint8_t peripherals_1);

    // The first Kempston port is $1F, and the second $37.
    std::uint8_t at_port(int number) const;
    // As keys_for_code gives them.
    std::uint64_t keys() const;

private:
    enum class Mode {
        keys_1_to_5,
        first_kempston,
        cursor,
        keys_6_to_0,
        second_kempston,
        first_pad,
        second_pad,
        users
    };

    States states_{};
    std::array<Mode, 2> modes_{Mode::first_kempston, Mode::keys_1_to_5};
};

}  // namespace vft::machine
