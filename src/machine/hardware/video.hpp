// The video hardware's state, and the picture that it makes of memory. A 48K has the state at reset.
#pragma once

#include <array>

#include "machine/hardware/memory.hpp"
#include "media/pictures/picture.hpp"

namespace vft::machine {

// The Next registers that the simulator acts on. The others only keep what is written.
namespace reg {
enum : std::uint8_t {
    machine_id = 0x00,
    core_version = 0x01,
    reset = 0x02,
    machine_type = 0x03,
    speed = 0x07,
    peripherals_3 = 0x08,
    core_sub_minor = 0x0E,
    layer2_bank = 0x12,
    layer2_shadow_bank = 0x13,
    transparent_colour = 0x14,
    layers = 0x15,
    layer2_scroll_x = 0x16,
    layer2_scroll_y = 0x17,
    first_clip = 0x18,  // Layer 2, sprites, ULA, tilemap
    clip_control = 0x1C,
    raster_high = 0x1E,
    raster_low = 0x1F,
    line_interrupt = 0x22,
    ula_scroll_x = 0x26,
    ula_scroll_y = 0x27,
    tile_scroll_x_high = 0x2F,
    tile_scroll_x = 0x30,
    tile_scroll_y = 0x31,
    lores_scroll_x = 0x32,
    lores_scroll_y = 0x33,
    sprite_number = 0x34,
    first_sprite_attribute = 0x35,
    palette_index = 0x40,
    palette_colour = 0x41,
    ink_mask = 0x42,
    palette_control = 0x43,
    palette_nine_bits = 0x44,
    fallback_colour = 0x4A,
    sprite_transparent = 0x4B,
    tile_transparent = 0x4C,
    first_mmu = 0x50,
    ula_control = 0x68,
    display_control = 0x69,
    tilemap_control = 0x6B,
    tile_attribute = 0x6C,
    tilemap_base = 0x6E,
    tile_base = 0x6F,
    layer2_control = 0x70,
    layer2_scroll_x_high = 0x71,
    first_stepping_sprite_attribute = 0x75,
    memory_128k = 0x8E,
};
}  // namespace reg

struct VideoState {
    enum ClipOwner { layer2_clip, sprite_clip, ula_clip, tile_clip };
    // As register $43 numbers them. Each has a second, four further on.
    enum PaletteOwner { ula_palette, layer2_palette, sprite_palette, tile_palette };
    static constexpr std::uint16_t in_front = 0x200;  // in a Layer 2 colour, above its nine bits

    using Palette = std::array<std::uint16_t, 256>;
    using Clip = std::array<std::uint8_t, 4>;  // left, right, top, bottom
    using Sprite = std::array<std::uint8_t, 5>;

    VideoState();

    std::array<std::uint8_t, 256> registers{};
    std::array<Palette, 8> palettes{};
    std::array<Clip, 4> clips = {{{0, 255, 0, 191}, {0, 255, 0, 191}, {0, 255, 0, 191}, {0, 159, 0, 255}}};
    std::array<Sprite, 128> sprites{};
    Bytes patterns = Bytes(0x4000);
    std::uint8_t timex_mode = 0;  // port $FF
    bool layer2_shown = false;
    bool shadow_screen = false;
};

// RRRGGGBB with the missing bit of blue filled in.
constexpr std::uint16_t nine_bit_colour(std::uint8_t colour) {
    return static_cast<std::uint16_t>(colour << 1 | ((colour & 3) != 0 ? 1 : 0));
}

media::Picture render(const Memory& memory, const VideoState& video, std::uint8_t border,
                      std::uint64_t frame);

}  // namespace vft::machine
