// The Next's registers: their names, and which device has each.
#pragma once

#include <cstdint>
#include <string_view>

namespace vft::machine {

namespace reg {
enum : std::uint8_t {
    machine_id = 0x00,
    core_version = 0x01,
    reset = 0x02,
    machine_type = 0x03,
    peripherals_1 = 0x05,
    peripherals_2 = 0x06,
    speed = 0x07,
    peripherals_3 = 0x08,
    peripherals_4 = 0x09,
    video_timing = 0x11,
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
    interrupts_raised = 0x20,
    line_interrupt_control = 0x22,
    line_interrupt_low = 0x23,
    ula_scroll_x = 0x26,
    ula_scroll_y = 0x27,
    held_colour = 0x28,
    left_dac = 0x2C,
    mono_dac = 0x2D,
    right_dac = 0x2E,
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
    copper_byte = 0x60,
    copper_index = 0x61,
    copper_control = 0x62,
    copper_word = 0x63,
    line_offset = 0x64,
    ula_control = 0x68,
    display_control = 0x69,
    lores_control = 0x6A,
    tilemap_control = 0x6B,
    tile_attribute = 0x6C,
    tilemap_base = 0x6E,
    tile_base = 0x6F,
    layer2_control = 0x70,
    layer2_scroll_x_high = 0x71,
    first_stepping_sprite_attribute = 0x75,
    first_port_enable = 0x82,
    memory_128k = 0x8E,
    extended_keys = 0xB0,
    interrupt_control = 0xC0,
    video_interrupts = 0xC4,
    ctc_interrupts = 0xC5,
    video_interrupt_status = 0xC8,
    ctc_interrupt_status = 0xC9,
    dma_video_interrupts = 0xCC,
    dma_ctc_interrupts = 0xCD,
};

constexpr bool is_among(unsigned number, unsigned first, unsigned count) { return number - first < count; }
}  // namespace reg

struct NextRegister {
    // The board's are those that belong to no one device, or to none that is simulated.
    enum class Owner : std::uint8_t { board, mmu, video, copper, interrupts };

    Owner owner = Owner::board;
    std::uint8_t writable = 0;  // the bits
    std::uint8_t initial = 0;   // as NextZXOS leaves it; the devices have their own
    // A program that sets these bits otherwise than they start is told of what is not simulated.
    std::uint8_t unsimulated_bits = 0;
    std::string_view unsimulated;
};

const NextRegister& describe_register(std::uint8_t number);

}  // namespace vft::machine
