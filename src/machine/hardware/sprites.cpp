#include "machine/hardware/sprites.hpp"

#include <algorithm>
#include <utility>

namespace vft::machine {
namespace {

constexpr int sprite_side = 16;

struct Placed {
    int x = 0;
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

bool is_set(std::uint8_t byte, int bit) { return (byte >> bit & 1) != 0; }
std::uint8_t fifth_byte(const VideoState::Sprite& sprite) { return is_set(sprite[3], 6) ? sprite[4] : 0; }

Placed place_anchor(const VideoState::Sprite& sprite) {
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

Placed place_relative(const VideoState::Sprite& sprite, const Placed& anchor) {
    Placed own = place_anchor(sprite);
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

int sprite_colour(const VideoState& video, const Placed& sprite, int column, int row) {
    if (sprite.mirror_x) column = sprite_side - 1 - column;
    if (sprite.mirror_y) row = sprite_side - 1 - row;
    if (sprite.rotated) row = sprite_side - 1 - std::exchange(column, row);
    const int place = row * sprite_side + column;
    const int byte = video.patterns[(sprite.pattern * 128 + (sprite.four_bit ? place / 2 : place)) & 0x3FFF];
    const int index = !sprite.four_bit ? byte : place % 2 == 0 ? byte >> 4 : byte & 15;
    if (index == (video.registers[reg::sprite_transparent] & (sprite.four_bit ? 15 : 255))) return no_colour;
    const int palette =
        VideoState::sprite_palette + (is_set(video.registers[reg::palette_control], 3) ? 4 : 0);
    return video.palettes[palette][(index + sprite.palette_offset * 16) & 255] & 0x1FF;
}

bool sprites_show_at(const VideoState& video, int x, int y) {
    const std::uint8_t control = video.registers[reg::layers];
    const VideoState::Clip& clip = video.clips[VideoState::sprite_clip];
    if (x >= wide_width || y >= wide_height) return false;
    if (is_set(control, 1) && !is_set(control, 5)) return true;
    x = is_set(control, 1) ? x / 2 : x - border_size;
    y = is_set(control, 1) ? y : y - border_size;
    return x >= clip[0] && x <= clip[1] && y >= clip[2] && y <= clip[3] && (is_set(control, 1) || y < 192);
}

}  // namespace

std::vector<std::int16_t> draw_sprites(const VideoState& video) {
    std::vector<std::int16_t> plane(std::size_t{wide_width} * wide_height, no_colour);
    const std::uint8_t control = video.registers[reg::layers];
    if (!is_set(control, 0)) return plane;
    Placed anchor;
    for (const VideoState::Sprite& attributes : video.sprites) {
        const bool relative = fifth_byte(attributes) >> 6 == 1;
        const Placed sprite =
            relative ? place_relative(attributes, anchor) : anchor = place_anchor(attributes);
        for (int down = 0; sprite.visible && down < sprite_side << sprite.y_scale; ++down) {
            for (int across = 0; across < sprite_side << sprite.x_scale; ++across) {
                const int x = (sprite.x + across) & 511;
                const int y = (sprite.y + down) & 511;
                const int colour =
                    sprite_colour(video, sprite, across >> sprite.x_scale, down >> sprite.y_scale);
                if (colour == no_colour || !sprites_show_at(video, x, y)) continue;
                std::int16_t& pixel = plane[y * wide_width + x];
                if (pixel == no_colour || !is_set(control, 6)) pixel = static_cast<std::int16_t>(colour);
            }
        }
    }
    return plane;
}

}  // namespace vft::machine
