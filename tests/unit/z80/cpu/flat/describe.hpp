#pragma once

#include <fmt/core.h>

#include "z80/cpu/registers.hpp"

namespace vft::test {

inline std::string describe(const z80::Registers& cpu) {
    return fmt::format(
        "af={:04x} bc={:04x} de={:04x} hl={:04x} ix={:04x} iy={:04x} sp={:04x} pc={:04x} af'={:04x} "
        "bc'={:04x} "
        "de'={:04x} hl'={:04x} memptr={:04x} i={:02x} r={:02x} im={} iff={:d}{:d} halted={:d} ei={:d} q={:d}",
        cpu.af(), cpu.bc, cpu.de, cpu.hl, cpu.ix, cpu.iy, cpu.sp, cpu.pc, cpu.af_alt, cpu.bc_alt, cpu.de_alt,
        cpu.hl_alt, cpu.memptr, cpu.i, cpu.r, cpu.im, cpu.iff1, cpu.iff2, cpu.halted, cpu.after_ei,
        cpu.wrote_flags);
}

}  // namespace vft::test
