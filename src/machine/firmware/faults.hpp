// How a firmware call gives up. The machine catches these and turns them into a Stop.
#pragma once

#include <cstdint>
#include <string>

namespace vft::machine {

// A real machine would crash, hang or go on with damaged memory.
struct Crash {
    std::string message;
};

// One of BASIC's reports, by the byte that follows RST 8.
struct BasicReport {
    static constexpr std::uint8_t out_of_memory = 0x03;
    static constexpr std::uint8_t out_of_screen = 0x04;
    static constexpr std::uint8_t end_of_file = 0x07;
    static constexpr std::uint8_t out_of_range = 0x0A;
    static constexpr std::uint8_t invalid_device = 0x12;
    static constexpr std::uint8_t invalid_colour = 0x13;
    static constexpr std::uint8_t ramtop_no_good = 0x15;
    static constexpr std::uint8_t invalid_stream = 0x17;
    static constexpr std::uint8_t last = 0x1A;  // the codes above it are for interfaces
    static constexpr std::uint8_t ok = 0xFF;

    std::uint8_t code = ok;

    std::string text() const;
};

}  // namespace vft::machine
