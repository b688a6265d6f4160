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
            const TileRow colours = has(tiles_are_text) ? text_row(tile, y % 8) : tile_row(tile, y % 8);
            const bool is_under =
                !has(tiles_on_top) && (has(has_512_tiles) || (tile.attribute & tile_under_ula) != 0);
            const std::uint16_t depth = is_under ? dot::under_ula : 0;
            for (int column = across % 8; column < 8 && x < shown.right; ++column, x += dots_per_pixel)
                row[x] = row[x + dots_per_pixel - 1] = colours[column] | depth;
        }
    }

private:
    using TileRow = std::array<std::uint16_t, 8>;

    struct Tile {
        unsigned number;
        unsigned attribute;
    };

    bool has(TilemapOption option) const { return state_.bit(reg::tilemap_control, option); }

    // The video hardware reaches all of bank 5, but only the first half of bank 7.
    const std::uint8_t& byte_at(std::uint8_t base, unsigned offset) const {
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

    TileRow text_row(const Tile& tile, int row) const {
        const unsigned bits = byte_at(reg::tile_base, tile.number * 8 + row);
        const auto colour = [&](unsigned index) {
            return scene_.unless_transparent(palette_[index] & dot::colour);
        };
        const std::array pair = {colour(tile.attribute & 0xFE), colour(tile.attribute | 1)};
        TileRow colours;
        for (int column = 0; column < 8; ++column) colours[column] = pair[bits >> (7 - column) & 1];
        return colours;
    }

    TileRow tile_row(const Tile& tile, int row) const {
        const std::uint8_t* const pixels = &byte_at(reg::tile_base, tile.number * 32);
        const unsigned transparent = state_.registers[reg::tile_transparent];
        const bool rotated = (tile.attribute & tile_rotated) != 0;
        const int mirror = ((tile.attribute & tile_mirrored) != 0) != rotated ? 7 : 0;
        if ((tile.attribute & tile_upside_down) != 0) row = 7 - row;
        const int first = rotated ? row : 8 * row;
        const int step = rotated ? 8 : 1;
        TileRow colours;
        for (int column = 0; column < 8; ++column) {
            const unsigned place = first + step * (column ^ mirror);
            const unsigned index = nibble(pixels[place / 2], place);
            colours[column] =
                index == transparent ? dot::clear : palette_[(tile.attribute & 0xF0) | index] & dot::colour;
        }
        return colours;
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
