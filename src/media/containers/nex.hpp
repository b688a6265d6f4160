// The Next's executable files (.nex), versions 1.0 to 1.2.
#pragma once

#include <array>
#include <map>
#include <string>

#include "base/bytes.hpp"

namespace vft::media {

struct Nex {
    static constexpr std::size_t bank_size = 0x4000;
    static constexpr int bank_count = 112;

    enum Screen : std::uint8_t { layer2 = 1, ula = 2, lores = 4, hires = 8, hicolour = 16 };

    std::uint16_t pc = 0;  // 0 loads without running
    std::uint16_t sp = 0;
    std::uint8_t entry_bank = 0;  // at $C000
    std::uint8_t border = 0;
    bool needs_2mb = false;  // implied by a bank above 47
    bool progress_bar = false;
    std::uint8_t progress_colour = 0;
    std::uint8_t bank_delay = 0;  // frames
    std::uint8_t start_delay = 0;
    bool keep_next_registers = false;
    std::array<std::uint8_t, 3> core_version{};
    std::uint8_t hires_colour = 0;
    std::uint16_t file_handle = 0;  // 0 closes the file, 1 passes it in BC, $4000 and up stores it there

    Bytes palette;                    // 512 bytes or none; only with a Layer 2 or LoRes screen
    std::map<Screen, Bytes> screens;  // each of screen_size()
    std::map<int, Bytes> banks;       // writing pads a short one with zeros
    Bytes appended;                   // follows the banks, for the program to read

    static std::size_t screen_size(Screen screen);
    bool operator==(const Nex&) const = default;
};

// `origin` names the file in errors.
Nex read_nex(ByteView file, const std::string& origin);
Bytes write_nex(const Nex& nex);

}  // namespace vft::media
