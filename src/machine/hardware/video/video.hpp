// The registers and ports through which the picture's settings, palettes and sprites are filled.
#pragma once

#include "machine/hardware/video/sprites.hpp"

namespace vft::machine {

class Video {
public:
    VideoState state;
    Sprites sprites;

    void write_register(std::uint8_t number, std::uint8_t value);
    std::uint8_t read_register(std::uint8_t number) const;
    // Whether register $44 has had the first of its two bytes.
    bool has_half_a_colour() const { return has_half_a_colour_; }

    // Ports $BF3B and $FF3B.
    void select_ula_plus(std::uint8_t value);
    void write_ula_plus(std::uint8_t value);
    std::uint8_t read_ula_plus() const;

private:
    enum class UlaPlusGroup { palette, mode };

    std::size_t palette_number() const { return state.bits(reg::palette_control, 4, 3); }
    std::size_t ula_plus_palette() const { return palette_number() & 4; }
    void set_colour(unsigned colour);

    std::array<unsigned, 4> clip_indices_{};
    std::uint8_t held_colour_ = 0;
    bool has_half_a_colour_ = false;
    UlaPlusGroup ula_plus_group_ = UlaPlusGroup::palette;
    std::uint8_t ula_plus_index_ = 0xC0;
};

}  // namespace vft::machine
