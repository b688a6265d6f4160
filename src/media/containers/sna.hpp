// Snapshots (.sna): the registers and all the memory of a 48K or a 128K Spectrum.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "base/bytes.hpp"

namespace vft::media {

struct Snapshot {
    static constexpr std::size_t bank_size = 0x4000;

    std::uint16_t af = 0, bc = 0, de = 0, hl = 0, ix = 0, iy = 0, sp = 0, pc = 0;
    std::uint16_t af_alt = 0, bc_alt = 0, de_alt = 0, hl_alt = 0;
    std::uint8_t i = 0, r = 0, im = 0;
    bool interrupts_on = false;
    std::uint8_t border = 0;
    std::optional<std::uint8_t> paging;  // a 128K's port $7FFD
    std::map<int, Bytes> banks;          // a 48K has 5, 2 and 0
};

// `origin` names the file in errors.
Snapshot read_sna(ByteView file, const std::string& origin);

}  // namespace vft::media
