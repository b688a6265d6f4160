// Keys, mouse and joystick, scripted against frames: the text of --keys.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace vft::machine {

struct InputStep {
    enum class Kind {
        type,        // code `first`, once the program looks for a key
        press,       // the keys that make code `first` go down in the matrix
        release,     // and come up
        wait,        // `first` frames
        wait_until,  // frame `first`, counted from the script's first step
        mouse,       // moves by `first` to the right and `second` down
        buttons,     // `first`: 1 right, 2 left, 4 middle
        wheel,       // turns by `first`
        joystick,    // Kempston port `second`, 0 or 1, shows `first`
    };
    Kind kind = Kind::type;
    int first = 0;
    int second = 0;
};

using InputScript = std::vector<InputStep>;

// Codes for press and release that LAST_K never holds.
inline constexpr int caps_shift_key = 256;
inline constexpr int symbol_shift_key = 257;
inline constexpr int break_key = 258;

// Text types itself, and {...} holds a named key or a command: see docs/reference/simulator.md.
// Throws an Error that points at the mistake.
InputScript parse_input_script(std::string_view text);

}  // namespace vft::machine
