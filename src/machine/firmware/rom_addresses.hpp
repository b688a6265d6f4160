// The places in the 48K ROM that the simulator knows.
#pragma once

#include <cstdint>

namespace vft::machine::rom {

enum Entry : std::uint16_t {
    reset = 0x0000,
    error = 0x0008,
    print = 0x0010,
    frame = 0x0038,
    beeper = 0x03B5,
    beeper_after_di = 0x03B6,
    cls = 0x0D6B,
    cls_lower = 0x0D6E,
    clear_all = 0x0DAF,
    new_command = 0x11B7,
    editor = 0x12A2,
    show_report = 0x1303,
    input = 0x15E6,
    print_again = 0x15F2,
    select = 0x1601,
    print_cursor = 0x18C1,
    keep_colours = 0x1CAD,
    print_string = 0x203C,
    border = 0x229B,
    after_usr = 0x2D2B,
};

inline constexpr std::uint16_t end = 0x4000;  // RAM starts here, with the screen

}  // namespace vft::machine::rom
