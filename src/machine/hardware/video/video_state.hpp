// The settings from which the picture is made. A 48K has them as they are at reset.
#pragma once

#include <array>

#include "machine/hardware/next_registers.hpp"

namespace vft::machine {

// The wide modes, the tilemap and the sprites cover the border too.
inline constexpr int wide_width = 320;
inline constexpr int wide_height = 256;
inline constexpr int border_size = 32;

// From the start of a ULA bitmap to the first byte of a row of pixels.
constexpr unsigned ula_row_offset(unsigned y) { return (y & 0xC0) << 5 | (y & 7) << 8 | (y & 0x38) << 2; }
inline constexpr unsigned ula_attributes = 0x1800;

// Of two 4-bit pixels in a byte, the left is the high one.
constexpr unsigned nibble(unsigned byte, unsigned x) { return byte >> (4 - x % 2 * 4) & 15; }

// RRRGGGBB with the missing bit of blue filled in.
constexpr std::uint16_t nine_bit_colour(std::uint8_t colour) {
    return static_cast<std::uint16_t>(colour << 1 | ((colour & 3) != 0 ? 1 : 0));
}

struct VideoState {
    enum ClipOwner { layer2_clip, sprite_clip, ula_clip, tile_clip };
    // As register $43 numbers them. Each has a second, four further on.
    enum PaletteOwner { ula_palette, layer2_palette, sprite_palette, tile_palette };
    // Above a colour's nine bits, and of use only on Layer 2.
    static constexpr std::uint16_t in_front = 0x8000;

    using Palette = std::array<std::uint16_t, 256>;
    using Clip = std::array<std::uint8_t, 4>;  // left, right, top, bottom

    VideoState();

    int bits(std::uint8_t number, int lowest, int count) const {
        return registers[number] >> lowest & ((1 << count) - 1);
    }
    bool bit(std::uint8_t number, int place) const { return bits(number, place, 1) != 0; }
    const Palette& palette(PaletteOwner owner, bool second) const {
        return palettes[owner + (second ? 4 : 0)];
    }

    std::array<std::uint8_t, 256> registers{};
    std::array<Palette, 8> palettes{};
    std::array<Clip, 4> clips = {{{0, 255, 0, 191}, {0, 255, 0, 191}, {0, 255, 0, 191}, {0, 159, 0, 255}}};
    std::uint8_t border = 7;
    std::uint8_t timex_mode = 0;  // port $FF, but for its switch of the interrupt
    bool layer2_shown = false;
    bool shadow_screen = false;
};

}  // namespace vft::machine
