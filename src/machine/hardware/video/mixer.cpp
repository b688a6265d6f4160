// Lays the layers over each other, in the order that register $15 gives, or blends them.
#include "machine/hardware/video/layers.hpp"

namespace vft::machine {
namespace {

constexpr auto true_colours = [] {
    const auto level = [](unsigned three) { return three << 5 | three << 2 | three >> 1; };
    std::array<std::uint32_t, 512> all{};
    for (unsigned nine = 0; nine < all.size(); ++nine)
        all[nine] = level(nine >> 6) << 16 | level(nine >> 3 & 7) << 8 | level(nine & 7);
    return all;
}();

// From the top: sprites, Layer 2, and the ULA with the tilemap.
enum class LayerOrder { slu, lsu, sul, lus, usl, uls, lighten, darken };
// What is added to Layer 2 in the last two orders.
enum class BlendWith { ula, nothing, ula_and_tiles, tiles };

constexpr bool is_clear(unsigned value) { return (value & dot::clear) != 0; }
constexpr unsigned over(unsigned top, unsigned bottom) { return is_clear(top) ? bottom : top; }

void paint_sprites(const Scene& scene, const Stretch& stretch, LayerRow& row) {
    const VideoState& state = scene.state;
    stretch.fill(row, dot::clear);
    const Sprites::Row* const pixels = scene.sprites.row(stretch.y);
    if (pixels == nullptr || !state.bit(reg::layers, 0)) return;
    const VideoState::Clip& clip = state.clips[VideoState::sprite_clip];
    const bool over_border = state.bit(reg::layers, 1);
    const Stretch shown = !over_border                ? stretch.on_paper().within(clip, border_size)
                          : state.bit(reg::layers, 5) ? stretch.within(clip, 0, 2)
                                                      : stretch;
    const VideoState::Palette& palette =
        state.palette(VideoState::sprite_palette, state.bit(reg::palette_control, 3));
    for (int x = shown.left; x < shown.right; x += 2) {
        if (const unsigned pixel = (*pixels)[x / 2])
            row[x] = row[x + 1] = palette[low_byte(pixel)] & dot::colour;
    }
}

class Mixer {
public:
    Mixer(const Scene& scene, const Stretch& stretch)
        : order_(static_cast<LayerOrder>(scene.state.bits(reg::layers, 2, 3))),
          blend_with_(static_cast<BlendWith>(scene.state.bits(reg::ula_control, 5, 2))),
          ula_shown_(!scene.state.bit(reg::ula_control, 7)),
          stencil_(ula_shown_ && scene.state.bit(reg::ula_control, 0) &&
                   scene.state.bit(reg::tilemap_control, 7)),
          paper_(stretch.on_paper()) {
        paint_ula(scene, stretch, ula_);
        paint_tilemap(scene, stretch, tiles_);
        paint_layer2(scene, stretch, layer2_);
        paint_sprites(scene, stretch, sprites_);
    }

    unsigned dot_at(int x) const {
        const unsigned layer2 = layer2_[x];
        const unsigned sprite = sprites_[x];
        if (order_ >= LayerOrder::lighten) return blended_dot(x);
        if ((layer2 & VideoState::in_front) != 0) return layer2;
        switch (order_) {
            case LayerOrder::slu: return over(sprite, over(layer2, ula_and_tiles(x)));
            case LayerOrder::lsu: return over(layer2, over(sprite, ula_and_tiles(x)));
            case LayerOrder::sul: return over(sprite, over(ula_and_tiles(x), layer2));
            case LayerOrder::lus: return over(layer2, over(ula_above_sprites(x), sprite));
            case LayerOrder::usl: return over(ula_above_sprites(x), over(sprite, layer2));
            default: return over(ula_above_sprites(x), over(layer2, sprite));
        }
    }

private:
    unsigned ula(int x) const { return ula_shown_ ? ula_[x] : dot::clear; }
    bool tile_is_under(int x) const { return (tiles_[x] & dot::under_ula) != 0; }

    unsigned ula_and_tiles(int x) const {
        if (stencil_) return is_clear(ula_[x] | tiles_[x]) ? dot::clear : ula_[x] & tiles_[x];
        return tile_is_under(x) ? over(ula(x), tiles_[x]) : over(tiles_[x], ula(x));
    }

    // The border alone does not hide a sprite.
    unsigned ula_above_sprites(int x) const {
        const bool in_border = x < paper_.left || x >= paper_.right;
        return in_border && is_clear(tiles_[x]) && !is_clear(sprites_[x]) ? dot::clear : ula_and_tiles(x);
    }

    // What is not blended lies above or below the sprites, as it does above or below the other.
    unsigned blended_dot(int x) const {
        unsigned upper = tile_is_under(x) ? ula(x) : tiles_[x];
        unsigned lower = tile_is_under(x) ? tiles_[x] : ula(x);
        unsigned added = dot::clear;
        if (blend_with_ == BlendWith::ula) {
            added = ula_[x];  // even if it is not shown
            (tile_is_under(x) ? upper : lower) = dot::clear;
        } else if (blend_with_ == BlendWith::tiles) {
            added = tiles_[x];
            (tile_is_under(x) ? lower : upper) = dot::clear;
        } else if (blend_with_ == BlendWith::ula_and_tiles) {
            added = ula_and_tiles(x);
            upper = lower = dot::clear;
        }
        const unsigned blend = sum_of(layer2_[x], added);
        return (layer2_[x] & VideoState::in_front) != 0 ? blend
                                                        : over(upper, over(sprites_[x], over(lower, blend)));
    }

    unsigned sum_of(unsigned layer2, unsigned added) const {
        if (is_clear(layer2 | added)) return layer2;
        const int less = order_ == LayerOrder::darken ? 5 : 0;
        unsigned sum = 0;
        for (const int shift : {0, 3, 6})
            sum |= std::clamp(static_cast<int>((layer2 >> shift & 7) + (added >> shift & 7)) - less, 0, 7)
                   << shift;
        return sum;
    }

    LayerOrder order_;
    BlendWith blend_with_;
    bool ula_shown_;
    bool stencil_;
    Stretch paper_;
    LayerRow ula_;
    LayerRow tiles_;
    LayerRow layer2_;
    LayerRow sprites_;
};

}  // namespace

void mix_layers(const Scene& scene, const Stretch& stretch, media::Picture& picture) {
    const Mixer mixer(scene, {stretch.y, stretch.left & ~1, (stretch.right + 1) & ~1});
    const unsigned fallback = scene.fallback();
    std::uint32_t* const row = &picture.dots[static_cast<std::size_t>(stretch.y) * media::Picture::width];
    for (int x = stretch.left; x < stretch.right; ++x)
        row[x] = true_colours[over(mixer.dot_at(x), fallback) & dot::colour];
}

}  // namespace vft::machine
