// The layers of the picture. Each paints a stretch of one row, and the mixer lays them over each other.
#pragma once

#include <algorithm>
#include <span>

#include "machine/hardware/memory.hpp"
#include "machine/hardware/video/video.hpp"
#include "media/pictures/picture.hpp"

namespace vft::machine {

// A layer's dot is a nine-bit colour, or `clear`, and may have VideoState::in_front or `under_ula` too.
namespace dot {
inline constexpr std::uint16_t colour = 0x1FF;
inline constexpr std::uint16_t clear = 0x200;
inline constexpr std::uint16_t under_ula = 0x400;
}  // namespace dot

// Work on this many dots, without branches, is done by the host's CPU at once.
inline constexpr int dots_in_group = 8;

using LayerRow = std::array<std::uint16_t, media::Picture::width>;

// In the picture's coordinates. `right` is not part of it, and for a layer both ends are even.
struct Stretch {
    int y;
    int left;
    int right;

    // The part within a window, which is in ordinary pixels from (origin, origin). The wide modes' windows
    // count pairs of pixels across.
    Stretch within(const VideoState::Clip& clip, int origin, int pixels_per_step = 1) const {
        const int first = std::clamp(2 * (origin + clip[0] * pixels_per_step), left, right);
        const int end = std::clamp(2 * (origin + (clip[1] + 1) * pixels_per_step), first, right);
        return {y, first, y - origin >= clip[2] && y - origin <= clip[3] ? end : first};
    }
    Stretch on_paper() const { return within({0, 255, 0, 191}, border_size); }
    bool is_empty() const { return left == right; }
    void fill(LayerRow& row, std::uint16_t value) const {
        int x = left;
        for (; x + dots_in_group <= right; x += dots_in_group) std::fill_n(&row[x], dots_in_group, value);
        std::fill(row.begin() + x, row.begin() + right, value);
    }
};

struct Scene {
    std::uint16_t fallback() const { return nine_bit_colour(state.registers[reg::fallback_colour]); }
    std::uint16_t unless_transparent(std::uint16_t colour) const {
        return low_byte(colour >> 1) == state.registers[reg::transparent_colour] ? dot::clear : colour;
    }

    const Memory& memory;
    const VideoState& state;
    const Sprites& sprites;
    bool flash_inverted;
};

// With LoRes, which takes its place.
void paint_ula(const Scene& scene, const Stretch& stretch, LayerRow& row);
void paint_layer2(const Scene& scene, const Stretch& stretch, LayerRow& row);
void paint_tilemap(const Scene& scene, const Stretch& stretch, LayerRow& row);

void mix_layers(const Scene& scene, const Stretch& stretch, media::Picture& picture);

}  // namespace vft::machine
