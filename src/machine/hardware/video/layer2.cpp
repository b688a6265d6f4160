// Layer 2: a bitmap of 256 by 192, 320 by 256 or 640 by 256.
#include "machine/hardware/video/layers.hpp"

namespace vft::machine {

void paint_layer2(const Scene& scene, const Stretch& stretch, LayerRow& row) {
    const VideoState& state = scene.state;
    stretch.fill(row, dot::clear);
    if (!state.layer2_shown) return;

    const int resolution = state.bits(reg::layer2_control, 4, 2);
    const bool wide = resolution != 0;
    const VideoState::Clip& clip = state.clips[VideoState::layer2_clip];
    const Stretch shown = wide ? stretch.within(clip, 0, 2) : stretch.on_paper().within(clip, border_size);
    if (shown.is_empty()) return;

    const int origin = wide ? 0 : border_size;
    const int width = wide ? wide_width : 256;
    const int scroll =
        make_word(state.registers[reg::layer2_scroll_x_high], state.registers[reg::layer2_scroll_x]);
    const int y = (shown.y - origin + state.registers[reg::layer2_scroll_y]) % (wide ? wide_height : 192);
    const std::size_t start = state.registers[reg::layer2_bank] * 2 * page_bytes;
    const VideoState::Palette& palette =
        state.palette(VideoState::layer2_palette, state.bit(reg::palette_control, 2));
    const unsigned offset = 16 * state.bits(reg::layer2_control, 0, 4);
    const auto colour = [&](unsigned index) {
        return scene.unless_transparent(palette[low_byte(index + offset)] &
                                        (dot::colour | VideoState::in_front));
    };

    int column = (shown.left / 2 - origin + scroll) % width;
    for (int x = shown.left; x < shown.right; x += 2, column = column + 1 == width ? 0 : column + 1) {
        const std::size_t place =
            start + (wide ? column * 256 + y : y * 256 + column);  // wide modes run downward
        if (place >= Memory::page_count * page_bytes) continue;
        const unsigned byte = scene.memory.page(0)[place];
        row[x] = colour(resolution < 2 ? byte : nibble(byte, 0));
        row[x + 1] = resolution < 2 ? row[x] : colour(nibble(byte, 1));
    }
}

}  // namespace vft::machine
