// What the five bytes of each sprite say, once relative sprites have been joined to their anchors.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace vft::machine {

inline constexpr int sprite_count = 128;
inline constexpr int sprite_side = 16;

using SpriteAttributes = std::array<std::array<std::uint8_t, 5>, sprite_count>;

struct PlacedSprite {
    int number = 0;
    int x = 0;  // these two wrap at 512
    int y = 0;
    int x_scale = 0;  // powers of two
    int y_scale = 0;
    int palette_offset = 0;
    int pattern = 0;  // in halves: a pattern of 4-bit pixels takes one
    bool four_bit = false;
    bool mirror_x = false;
    bool mirror_y = false;
    bool rotated = false;
    bool visible = false;
    bool unified = false;  // its relative sprites turn and grow with it
};

// Leaves the visible ones in `placed`, in order.
void place_sprites(const SpriteAttributes& attributes, std::vector<PlacedSprite>& placed);

}  // namespace vft::machine
