// Everything that a Z80 remembers between two instructions.
#pragma once

#include <cstdint>

#include "base/bytes.hpp"

namespace vft::z80 {

namespace flag {
inline constexpr unsigned carry = 0x01;
inline constexpr unsigned subtract = 0x02;
inline constexpr unsigned parity = 0x04;  // also overflow
inline constexpr unsigned bit3 = 0x08;
inline constexpr unsigned half = 0x10;
inline constexpr unsigned bit5 = 0x20;
inline constexpr unsigned zero = 0x40;
inline constexpr unsigned sign = 0x80;
}  // namespace flag

struct Registers {
    std::uint8_t a = 0, f = 0;
    std::uint16_t bc = 0, de = 0, hl = 0, ix = 0, iy = 0, sp = 0, pc = 0;
    std::uint16_t af_alt = 0, bc_alt = 0, de_alt = 0, hl_alt = 0;
    std::uint16_t memptr = 0;
    std::uint8_t i = 0, r = 0, im = 0;
    bool iff1 = false, iff2 = false;
    bool halted = false;       // PC is already past the HALT
    bool after_ei = false;     // no interrupt is taken straight after EI
    bool wrote_flags = false;  // the last instruction did, which SCF and CCF reveal

    std::uint16_t af() const { return make_word(a, f); }
    void set_af(unsigned word) {
        a = high_byte(word);
        f = low_byte(word);
    }
    bool carry() const { return (f & flag::carry) != 0; }
    void set_flag(unsigned mask, bool on) { f = low_byte(on ? f | mask : f & ~mask); }

    bool operator==(const Registers&) const = default;
};

}  // namespace vft::z80
