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

using Dot = std::uint16_t;

constexpr bool is_clear(Dot value) { return (value & dot::clear) != 0; }
constexpr bool is_in_front(Dot layer2) { return (layer2 & VideoState::in_front) != 0; }
constexpr bool is_under_ula(Dot tile) { return (tile & dot::under_ula) != 0; }
// Both are worked out first, which leaves no branch.
constexpr Dot choose(bool first, Dot one, Dot other) { return first ? one : other; }
constexpr Dot over(Dot top, Dot bottom) { return choose(is_clear(top), bottom, top); }

constexpr Dot blend(Dot layer2, Dot added, std::int16_t less) {
    const auto channel = [=](int shift) {
        const auto sum = static_cast<std::int16_t>((layer2 >> shift & 7) + (added >> shift & 7) - less);
        return std::clamp<std::int16_t>(sum, 0, 7) << shift;
    };
    return choose(is_clear(layer2 | added), layer2, channel(0) | channel(3) | channel(6));
}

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
        : state_(scene.state),
          stretch_{stretch.y, stretch.left / dots_in_group * dots_in_group,
                   (stretch.right + dots_in_group - 1) / dots_in_group * dots_in_group} {
        paint_ula(scene, stretch_, ula_);
        paint_tilemap(scene, stretch_, tiles_);
        paint_layer2(scene, stretch_, layer2_);
        paint_sprites(scene, stretch_, sprites_);
    }

    const LayerRow& mix() {
        const auto order = static_cast<LayerOrder>(state_.bits(reg::layers, 2, 3));
        join_ula_and_tiles();
        if (order >= LayerOrder::lighten) {
            blend_layers(order == LayerOrder::darken ? 5 : 0);
        } else {
            stack_layers(order);
        }
        return mixed_;
    }

private:
    template <typename Rule>
    void set(LayerRow& row, const Rule& rule) {
        for (std::ptrdiff_t group = stretch_.left; group < stretch_.right; group += dots_in_group) {
            std::array<Dot, dots_in_group> dots;
            for (int x = 0; x < dots_in_group; ++x) dots[x] = rule(group + x);
            std::copy(dots.begin(), dots.end(), row.begin() + group);
        }
    }

    void join_ula_and_tiles() {
        const bool ula_is_shown = !state_.bit(reg::ula_control, 7);
        set(shown_ula_, [&](auto x) { return choose(ula_is_shown, ula_[x], dot::clear); });
        if (ula_is_shown && state_.bit(reg::ula_control, 0) &&
            state_.bit(reg::tilemap_control, 7)) {  // stencil
            return set(joined_, [&](auto x) {
                return choose(is_clear(ula_[x] | tiles_[x]), dot::clear, ula_[x] & tiles_[x]);
            });
        }
        set(joined_, [&](auto x) {
            return choose(is_under_ula(tiles_[x]), over(shown_ula_[x], tiles_[x]),
                          over(tiles_[x], shown_ula_[x]));
        });
    }

    void stack_layers(LayerOrder order) {
        if (order >= LayerOrder::lus) uncover_sprites_in_border();
        switch (order) {
            case LayerOrder::slu: return stack(sprites_, layer2_, joined_);
            case LayerOrder::lsu: return stack(layer2_, sprites_, joined_);
            case LayerOrder::sul: return stack(sprites_, joined_, layer2_);
            case LayerOrder::lus: return stack(layer2_, joined_, sprites_);
            case LayerOrder::usl: return stack(joined_, sprites_, layer2_);
            default: return stack(joined_, layer2_, sprites_);
        }
    }

    void stack(const LayerRow& top, const LayerRow& middle, const LayerRow& bottom) {
        set(mixed_, [&](auto x) {
            return choose(is_in_front(layer2_[x]), layer2_[x], over(top[x], over(middle[x], bottom[x])));
        });
    }

    void uncover_sprites_in_border() {
        const Stretch paper = stretch_.on_paper();
        for (const auto& [left, right] :
             {std::pair(stretch_.left, paper.left), std::pair(paper.right, stretch_.right)}) {
            for (int x = left; x < right; ++x) {
                if (is_clear(tiles_[x]) && !is_clear(sprites_[x])) joined_[x] = dot::clear;
            }
        }
    }

    // What is not blended lies above or below the sprites, as it does above or below the other of the two.
    void blend_layers(std::int16_t less) {
        LayerRow nothing;
        stretch_.fill(nothing, dot::clear);
        switch (static_cast<BlendWith>(state_.bits(reg::ula_control, 5, 2))) {
            case BlendWith::ula: return blend_with(ula_, nothing, tiles_, less);  // even if it is not shown
            case BlendWith::nothing: return blend_with(nothing, shown_ula_, tiles_, less);
            case BlendWith::ula_and_tiles: return blend_with(joined_, nothing, nothing, less);
            case BlendWith::tiles: return blend_with(tiles_, shown_ula_, nothing, less);
        }
    }

    void blend_with(const LayerRow& added, const LayerRow& ula, const LayerRow& tiles, std::int16_t less) {
        set(mixed_, [&](auto x) {
            const Dot upper = choose(is_under_ula(tiles_[x]), ula[x], tiles[x]);
            const Dot lower = choose(is_under_ula(tiles_[x]), tiles[x], ula[x]);
            const Dot sum = blend(layer2_[x], added[x], less);
            return choose(is_in_front(layer2_[x]), sum, over(upper, over(sprites_[x], over(lower, sum))));
        });
    }

    const VideoState& state_;
    const Stretch stretch_;
    LayerRow ula_;
    LayerRow tiles_;
    LayerRow layer2_;
    LayerRow sprites_;
    LayerRow shown_ula_;
    LayerRow joined_;  // the ULA with the tilemap
    LayerRow mixed_;
};

}  // namespace

void mix_layers(const Scene& scene, const Stretch& stretch, media::Picture& picture) {
    Mixer mixer(scene, stretch);
    const LayerRow& mixed = mixer.mix();
    const Dot fallback = scene.fallback();
    std::uint32_t* const row = &picture.dots[static_cast<std::size_t>(stretch.y) * media::Picture::width];
    for (int x = stretch.left, right = stretch.right; x < right; ++x)
        row[x] = true_colours[over(mixed[x], fallback) & dot::colour];
}

}  // namespace vft::machine
