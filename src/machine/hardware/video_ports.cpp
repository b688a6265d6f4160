#include "machine/hardware/video_ports.hpp"

namespace vft::machine {
namespace {

constexpr bool lies_within(unsigned number, unsigned first, unsigned count) { return number - first < count; }

}  // namespace

void VideoPorts::write_register(std::uint8_t number, std::uint8_t value) {
    auto& registers = state.registers;
    registers[number] = value;
    if (lies_within(number, reg::first_clip, 4)) {
        const unsigned owner = number - reg::first_clip;
        state.clips[owner][clip_index_[owner]++ % 4] = value;
    } else if (lies_within(number, reg::first_sprite_attribute, 5)) {
        state.sprites[registers[reg::sprite_number] & 127][number - reg::first_sprite_attribute] = value;
    } else if (lies_within(number, reg::first_stepping_sprite_attribute, 5)) {
        state.sprites[registers[reg::sprite_number]++ & 127][number - reg::first_stepping_sprite_attribute] =
            value;
    }
    switch (number) {
        case reg::clip_control:
            for (unsigned owner = 0; owner < 4; ++owner) {
                if ((value >> owner & 1) != 0) clip_index_[owner] = 0;
            }
            break;
        case reg::palette_index:
        case reg::palette_control: first_colour_byte_.reset(); break;
        case reg::palette_colour: set_colour(nine_bit_colour(value)); break;
        case reg::palette_nine_bits:
            if (first_colour_byte_) {
                set_colour(*first_colour_byte_ << 1 | (value & 1) |
                           (value >= 0x80 ? VideoState::in_front : 0));
            } else {
                first_colour_byte_ = value;
            }
            break;
        case reg::display_control:
            state.layer2_shown = (value & 0x80) != 0;
            state.shadow_screen = (value & 0x40) != 0;
            state.timex_mode = value & 0x3F;
            break;
        default: break;
    }
}

std::uint8_t VideoPorts::read_register(std::uint8_t number) const {
    const unsigned colour = state.palettes[palette_number()][state.registers[reg::palette_index]];
    if (lies_within(number, reg::first_clip, 4)) {
        return state.clips[number - reg::first_clip][clip_index_[number - reg::first_clip] % 4];
    }
    switch (number) {
        case reg::palette_colour: return low_byte(colour >> 1);
        case reg::palette_nine_bits: return low_byte((colour & 1) | (colour & VideoState::in_front) >> 2);
        case reg::display_control:
            return low_byte((state.layer2_shown ? 0x80 : 0) | (state.shadow_screen ? 0x40 : 0) |
                            (state.timex_mode & 0x3F));
        default: return state.registers[number];
    }
}

void VideoPorts::set_colour(std::uint16_t colour) {
    std::uint8_t& index = state.registers[reg::palette_index];
    state.palettes[palette_number()][index] = colour;
    if (state.registers[reg::palette_control] < 0x80) ++index;
    first_colour_byte_.reset();
}

void VideoPorts::select_sprite(std::uint8_t value) {
    sprite_ = value & 127;
    sprite_byte_ = 0;
    pattern_byte_ = (value & 63) << 8 | (value & 128);
}

// A sprite has a fifth byte only if its fourth says so.
void VideoPorts::write_sprite_attribute(std::uint8_t value) {
    state.sprites[sprite_][sprite_byte_++] = value;
    if (sprite_byte_ == 5 || (sprite_byte_ == 4 && (value & 0x40) == 0)) {
        sprite_ = (sprite_ + 1) % state.sprites.size();
        sprite_byte_ = 0;
    }
}

void VideoPorts::write_sprite_pattern(std::uint8_t value) {
    state.patterns[pattern_byte_++ % state.patterns.size()] = value;
}

}  // namespace vft::machine
