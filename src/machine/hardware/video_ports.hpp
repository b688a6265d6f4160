// The registers and ports through which palettes, clip windows and sprites are filled.
#pragma once

#include <optional>

#include "machine/hardware/video.hpp"

namespace vft::machine {

class VideoPorts {
public:
    VideoState state;

    void write_register(std::uint8_t number, std::uint8_t value);
    std::uint8_t read_register(std::uint8_t number) const;

    void select_sprite(std::uint8_t value);
    void write_sprite_attribute(std::uint8_t value);
    void write_sprite_pattern(std::uint8_t value);

private:
    std::size_t palette_number() const { return state.registers[reg::palette_control] >> 4 & 7; }
    void set_colour(std::uint16_t colour);

    std::array<unsigned, 4> clip_index_{};
    std::optional<std::uint8_t> first_colour_byte_;
    unsigned sprite_ = 0;
    unsigned sprite_byte_ = 0;
    unsigned pattern_byte_ = 0;
};

}  // namespace vft::machine
