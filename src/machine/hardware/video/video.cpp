#include "machine/hardware/video/video.hpp"

namespace vft::machine {
namespace {

constexpr std::uint8_t ula_plus_on = 0x08;  // in register $68

// ULA+ has green first.
constexpr std::uint8_t swap_red_and_green(unsigned colour) {
    return low_byte((colour & 0x1C) << 3 | (colour & 0xE0) >> 3 | (colour & 3));
}

constexpr bool is_sprite_register(unsigned number) {
    return reg::is_among(number, reg::sprite_number, 6) ||
           reg::is_among(number, reg::first_stepping_sprite_attribute, 5);
}

}  // namespace

VideoState::VideoState() {
    registers[reg::layer2_bank] = 9;
    registers[reg::layer2_shadow_bank] = 9;
    registers[reg::transparent_colour] = registers[reg::sprite_transparent] = 0xE3;
    registers[reg::tile_transparent] = 15;
    registers[reg::ink_mask] = 7;
    registers[reg::tilemap_base] = 0x2C;
    registers[reg::tile_base] = 0x0C;
    // Bright magenta has a little green, or it would be the transparent colour.
    constexpr std::array<std::uint8_t, 16> spectrum_colours = {
        0x00, 0x02, 0xA0, 0xA2, 0x14, 0x16, 0xB4, 0xB6, 0x00, 0x03, 0xE0, 0xE7, 0x1C, 0x1F, 0xFC, 0xFF};
    for (std::size_t number = 0; number < palettes.size(); ++number) {
        for (unsigned index = 0; index < 256; ++index) {
            palettes[number][index] =
                nine_bit_colour(number % 4 == ula_palette ? spectrum_colours[index % 16] : low_byte(index));
        }
    }
}

void Video::write_register(std::uint8_t number, std::uint8_t value) {
    if (is_sprite_register(number)) return sprites.write_register(number, value);
    if (const unsigned owner = number - reg::first_clip; owner < state.clips.size()) {
        state.clips[owner][clip_indices_[owner]] = value;
        clip_indices_[owner] = (clip_indices_[owner] + 1) % 4;
        return;
    }
    state.registers[number] = value;
    switch (number) {
        case reg::clip_control:
            for (unsigned owner = 0; owner < clip_indices_.size(); ++owner) {
                if ((value >> owner & 1) != 0) clip_indices_[owner] = 0;
            }
            break;
        case reg::layers:
        case reg::sprite_transparent:
            sprites.configure(state.registers[reg::sprite_transparent], state.bit(reg::layers, 6));
            break;
        case reg::palette_index:
        case reg::palette_control: has_half_a_colour_ = false; break;
        case reg::palette_colour: set_colour(nine_bit_colour(value)); break;
        case reg::palette_nine_bits:
            if (has_half_a_colour_) return set_colour(make_word(value & 0xC0, value & 1) | held_colour_ << 1);
            held_colour_ = value;
            has_half_a_colour_ = true;
            break;
        case reg::display_control:
            state.layer2_shown = (value & 0x80) != 0;
            state.shadow_screen = (value & 0x40) != 0;
            state.timex_mode = (state.timex_mode & 0x80) | (value & 0x3F);
            break;
        default: break;
    }
}

std::uint8_t Video::read_register(std::uint8_t number) const {
    if (const unsigned owner = number - reg::first_clip; owner < state.clips.size())
        return state.clips[owner][clip_indices_[owner]];
    const unsigned colour = state.palettes[palette_number()][state.registers[reg::palette_index]];
    switch (number) {
        case reg::clip_control:
            return low_byte(clip_indices_[0] | clip_indices_[1] << 2 | clip_indices_[2] << 4 |
                            clip_indices_[3] << 6);
        case reg::held_colour: return held_colour_;
        case reg::sprite_number: return sprites.number();
        case reg::palette_colour: return low_byte(colour >> 1);
        case reg::palette_nine_bits: return low_byte((high_byte(colour) & 0xC0) | (colour & 1));
        case reg::display_control:
            return low_byte((state.layer2_shown ? 0x80 : 0) | (state.shadow_screen ? 0x40 : 0) |
                            (state.timex_mode & 0x3F));
        default: return state.registers[number];
    }
}

void Video::set_colour(unsigned colour) {
    std::uint8_t& index = state.registers[reg::palette_index];
    state.palettes[palette_number()][index] = static_cast<std::uint16_t>(colour);
    if (!state.bit(reg::palette_control, 7)) ++index;
    has_half_a_colour_ = false;
}

// Its 64 colours are the last of the ULA's palette.
void Video::select_ula_plus(std::uint8_t value) {
    ula_plus_group_ = static_cast<UlaPlusGroup>(value >> 6);
    if (ula_plus_group_ == UlaPlusGroup::palette) ula_plus_index_ = 0xC0 | value;
}

void Video::write_ula_plus(std::uint8_t value) {
    std::uint8_t& control = state.registers[reg::ula_control];
    if (ula_plus_group_ == UlaPlusGroup::mode) control = (control & ~ula_plus_on) | (value & 1) * ula_plus_on;
    if (ula_plus_group_ == UlaPlusGroup::palette)
        state.palettes[ula_plus_palette()][ula_plus_index_] = nine_bit_colour(swap_red_and_green(value));
}

std::uint8_t Video::read_ula_plus() const {
    if (ula_plus_group_ != UlaPlusGroup::palette)
        return (state.registers[reg::ula_control] & ula_plus_on) / ula_plus_on;
    return swap_red_and_green(state.palettes[ula_plus_palette()][ula_plus_index_] >> 1);
}

}  // namespace vft::machine
