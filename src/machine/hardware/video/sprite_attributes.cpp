#include "machine/hardware/video/sprite_attributes.hpp"

#include <utility>

namespace vft::machine {
namespace {

using SpriteBytes = SpriteAttributes::value_type;

bool is_set(std::uint8_t byte, int bit) { return (byte >> bit & 1) != 0; }
std::uint8_t fifth_byte(const SpriteBytes& sprite) { return is_set(sprite[3], 6) ? sprite[4] : 0; }

PlacedSprite place_anchor(const SpriteBytes& sprite) {
    const std::uint8_t extra = fifth_byte(sprite);
    return {.x = sprite[0] | (sprite[2] & 1) << 8,
            .y = sprite[1] | (extra & 1) << 8,
            .x_scale = extra >> 3 & 3,
            .y_scale = extra >> 1 & 3,
            .palette_offset = sprite[2] >> 4,
            .pattern = (sprite[3] & 63) * 2 + (extra >> 6 == 3 ? 1 : 0),
            .four_bit = is_set(extra, 7),
            .mirror_x = is_set(sprite[2], 3),
            .mirror_y = is_set(sprite[2], 2),
            .rotated = is_set(sprite[2], 1),
            .visible = is_set(sprite[3], 7),
            .unified = is_set(extra, 5)};
}

PlacedSprite place_relative(const SpriteBytes& sprite, const PlacedSprite& anchor) {
    PlacedSprite own = place_anchor(sprite);
    int across = static_cast<std::int8_t>(sprite[0]);
    int down = static_cast<std::int8_t>(sprite[1]);
    if (anchor.unified) {
        if (anchor.rotated) {
            across = -std::exchange(down, across);
            own.mirror_x = std::exchange(own.mirror_y, own.mirror_x != own.rotated) != own.rotated;
        }
        across *= (anchor.mirror_x ? -1 : 1) * (1 << anchor.x_scale);
        down *= (anchor.mirror_y ? -1 : 1) * (1 << anchor.y_scale);
        own.mirror_x ^= anchor.mirror_x;
        own.mirror_y ^= anchor.mirror_y;
        own.rotated ^= anchor.rotated;
        own.x_scale = anchor.x_scale;
        own.y_scale = anchor.y_scale;
    }
    own.x = anchor.x + across;
    own.y = anchor.y + down;
    own.four_bit = anchor.four_bit;
    own.visible &= anchor.visible;
    own.pattern = (sprite[3] & 63) * 2 + (anchor.four_bit && is_set(sprite[4], 5) ? 1 : 0);
    if (is_set(sprite[4], 0)) own.pattern = (own.pattern + anchor.pattern) & 127;
    if (is_set(sprite[2], 0)) own.palette_offset += anchor.palette_offset;
    return own;
}

}  // namespace

void place_sprites(const SpriteAttributes& attributes, std::vector<PlacedSprite>& placed) {
    placed.clear();
    PlacedSprite anchor;
    for (int number = 0; number < sprite_count; ++number) {
        const SpriteBytes& bytes = attributes[number];
        const bool relative = fifth_byte(bytes) >> 6 == 1;
        if (!is_set(bytes[3], 7)) {
            anchor.visible &= relative;
            continue;
        }
        PlacedSprite sprite = relative ? place_relative(bytes, anchor) : anchor = place_anchor(bytes);
        sprite.number = number;
        if (sprite.visible) placed.push_back(sprite);
    }
}

}  // namespace vft::machine
