// The tilemap: 40 or 80 by 32 tiles of 16 colours, or characters of two.
#include "machine/hardware/video/layers.hpp"

namespace vft::machine {
namespace {

// The bits of register $6B.
enum TilemapOption {
    tiles_on_top,
    has_512_tiles,
    tiles_are_text = 3,
    second_tile_palette,
    one_attribute_for_all,
    has_80_columns,
    tilemap_shown
};

enum TileAttribute : unsigned {
    tile_under_ula = 1,
    tile_rotated = 2,
    tile_upside_down = 4,
    tile_mirrored = 8
};

class TilePainter {
public:
    explicit TilePainter(const Scene& scene)
        : scene_(scene),
          state_(scene.state),
          palette_(state_.palette(VideoState::tile_palette, has(second_tile_palette))) {}

    void paint(const Stretch& stretch, LayerRow& row) const {
        stretch.fill(row, dot::clear | (has(tiles_on_top) ? 0 : dot::under_ula));
        if (!has(tilemap_shown)) return;
        const Stretch shown = stretch.within(state_.clips[VideoState::tile_clip], 0, 2);
        const int columns = has(has_80_columns) ? 80 : 40;
        const int dots_per_pixel = 80 / columns;
        const int scroll =
            make_word(state_.registers[reg::tile_scroll_x_high], state_.registers[reg::tile_scroll_x]);
        const int y = (shown.y + state_.registers[reg::tile_scroll_y]) % wide_height;
        for (int x = shown.left; x < shown.right;) {
            const int across = (x / dots_per_pixel + scroll) % (8 * columns);
            const Tile tile = tile_at(y / 8 * columns + across / 8);
            const bool is_under =
                !has(tiles_on_top) && (has(has_512_tiles) || (tile.attribute & tile_under_ula) != 0);
            for (int column = across % 8; column < 8 && x < shown.right; ++column, x += dots_per_pixel)
                row[x] = row[x + dots_per_pixel - 1] =
                    colour_at(tile, column, y % 8) | (is_under ? dot::under_ula : 0);
        }
    }

private:
    struct Tile {
        unsigned number;
        unsigned attribute;
    };

    bool has(TilemapOption option) const { return state_.bit(reg::tilemap_control, option); }

    // The video hardware reaches all of bank 5, but only the first half of bank 7.
    unsigned byte_at(std::uint8_t base, unsigned offset) const {
        const unsigned place = state_.bits(base, 0, 6) * 256 + offset;
        return state_.bit(base, 7) ? scene_.memory.page(Memory::shadow_screen_page)[place % page_bytes]
                                   : scene_.memory.page(Memory::screen_page)[place % (2 * page_bytes)];
    }

    Tile tile_at(unsigned entry) const {
        Tile tile =
            has(one_attribute_for_all)
                ? Tile{byte_at(reg::tilemap_base, entry), state_.registers[reg::tile_attribute]}
                : Tile{byte_at(reg::tilemap_base, 2 * entry), byte_at(reg::tilemap_base, 2 * entry + 1)};
        if (has(has_512_tiles)) tile.number |= (tile.attribute & 1) << 8;
        return tile;
    }

    std::uint16_t colour_at(const Tile& tile, int column, int row) const {
        if (has(tiles_are_text)) {
            const unsigned bit = byte_at(reg::tile_base, tile.number * 8 + row) >> (7 - column) & 1;
            return scene_.unless_transparent(palette_[(tile.attribute & 0xFE) | bit] & dot::colour);
        }
        const bool rotated = (tile.attribute & tile_rotated) != 0;
        if (((tile.attribute & tile_mirrored) != 0) != rotated) column = 7 - column;
        if ((tile.attribute & tile_upside_down) != 0) row = 7 - row;
        if (rotated) std::swap(column, row);
        const unsigned index =
            nibble(byte_at(reg::tile_base, tile.number * 32 + row * 4 + column / 2), column);
        if (index == state_.registers[reg::tile_transparent]) return dot::clear;
        return palette_[(tile.attribute & 0xF0) | index] & dot::colour;
    }

    const Scene& scene_;
    const VideoState& state_;
    const VideoState::Palette& palette_;
};

}  // namespace

void paint_tilemap(const Scene& scene, const Stretch& stretch, LayerRow& row) {
    TilePainter(scene).paint(stretch, row);
}

}  // namespace vft::machine
