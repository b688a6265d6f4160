// The codes of the BASIC keywords that the tokeniser or a loader has to know.
#pragma once

#include <cstdint>

namespace vft::media::token {

// clang-format off
enum : std::uint8_t {
    // NextBASIC
    reg = 0x88, dpoke, dpeek, mod, error = 0x8F, on, defproc, endproc, proc, local, else_ = 0x98,
    bank = 0x9A, layer = 0x9C, palette, sprite, cd = 0xA0, spectrum = 0xA3, play,
    // Functions and operators
    inkey = 0xA6, pi, screen = 0xAA, attr, at, tab, code = 0xAF, val, len, int_ = 0xBA, sgn = 0xBC, abs,
    peek, in, usr, str, chr, not_, bin, or_, and_, at_most, at_least, unequal, line, then, to, step,
    // Statements
    def_fn, cat, format, move, erase, open, close, merge, verify, beep, circle,
    ink, paper, flash, bright, inverse, over, out, lprint, llist, stop, read, data, restore, new_,
    border, continue_, dim, rem, for_, go_to, go_sub, input, load, list, let, pause, next, poke,
    print, plot, run, save, randomize, if_, cls, draw, clear, return_, copy,
};
// clang-format on

static_assert(def_fn == 0xCE && copy == 0xFF);

}  // namespace vft::media::token
