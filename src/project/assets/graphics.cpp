#include "project/assets/graphics.hpp"

#include <fmt/core.h>

#include <map>

namespace vft::project {
namespace {

constexpr int sprite_side = 16;
constexpr int pattern_memory = 0x4000;
constexpr int tile_side = 8;
constexpr std::size_t most_tiles = 256;
constexpr int most_map_cells = 0x7FFF;

// The places that the Next takes for clear until it is told otherwise.
constexpr ColourRoom sprite_room{"8-bit sprites", 256, 0xE3};
constexpr ColourRoom small_sprite_room{"4-bit sprites", 16, 3};
constexpr ColourRoom tile_room{"tiles", 16, 15};

// In a picture of squares, how many there are.
int count_squares(const Artwork& picture, int side, std::string_view what) {
    if (picture.width % side == 0 && picture.height % side == 0)
        return picture.width / side * (picture.height / side);
    picture.refuse(fmt::format("this is {} by {} pixels; for {}, each side must be a multiple of {}",
                               picture.width, picture.height, what, side));
}

Bytes square_at(const IndexedPicture& picture, int left, int top, int side, int bits) {
    Bytes bytes;
    for (int y = top; y < top + side; ++y) {
        for (int x = left; x < left + side; x += 8 / bits)
            bytes.push_back(bits == 8 ? picture.place(x, y)
                                      : picture.place(x, y) << 4 | picture.place(x + 1, y));
    }
    return bytes;
}

}  // namespace

Graphics make_sprites(const Artwork& sheet, int bits, const Palette* palette) {
    Graphics sprites{.count = count_squares(sheet, sprite_side, "sprites")};
    if (const int most = pattern_memory * 8 / (bits * sprite_side * sprite_side); sprites.count > most) {
        sheet.refuse(
            fmt::format("this has {} patterns, and the Next holds {} of {} bits", sprites.count, most, bits));
    }
    const IndexedPicture indexed = index_colours(sheet, bits == 8 ? sprite_room : small_sprite_room, palette);
    for (int top = 0; top < sheet.height; top += sprite_side) {
        for (int left = 0; left < sheet.width; left += sprite_side)
            append(sprites.data, square_at(indexed, left, top, sprite_side, bits));
    }
    sprites.palette = palette_bytes(indexed.palette);
    return sprites;
}

Graphics make_tiles(const Artwork& picture, const Palette* palette) {
    if (const int cells = count_squares(picture, tile_side, "tiles"); cells > most_map_cells)
        picture.refuse(fmt::format("this has {} cells, and a map has at most {}", cells, most_map_cells));
    const IndexedPicture indexed = index_colours(picture, tile_room, palette);
    Graphics tiles{.palette = palette_bytes(indexed.palette),
                   .width = picture.width / tile_side,
                   .height = picture.height / tile_side};
    std::map<Bytes, std::size_t> numbers;
    std::string first_too_many;
    for (int top = 0; top < picture.height; top += tile_side) {
        for (int left = 0; left < picture.width; left += tile_side) {
            const auto [tile, is_new] =
                numbers.try_emplace(square_at(indexed, left, top, tile_side, 4), numbers.size());
            if (is_new) append(tiles.data, tile->first);
            if (is_new && tile->second == most_tiles) first_too_many = fmt::format("x {}, y {}", left, top);
            append_word(tiles.map, tile->second);
        }
    }
    if (numbers.size() > most_tiles) {
        picture.refuse(
            fmt::format("this has {} different tiles, and a map can have {}; the first too many is at {}",
                        numbers.size(), most_tiles, first_too_many));
    }
    tiles.count = static_cast<int>(numbers.size());
    return tiles;
}

Graphics make_layer2(const Artwork& picture, const Palette* palette) {
    const bool is_by_rows = picture.width == 256 && picture.height == 192;
    const bool is_fine = picture.width == 640;
    if (!is_by_rows && (picture.height != 256 || (picture.width != 320 && !is_fine))) {
        picture.refuse(fmt::format("this is {} by {} pixels; Layer 2 is 256 by 192, 320 by 256 or 640 by 256",
                                   picture.width, picture.height));
    }
    const IndexedPicture indexed = index_colours(
        picture, is_fine ? ColourRoom{"Layer 2 at 640 by 256", 16} : ColourRoom{"Layer 2", 256}, palette);
    Graphics layer{
        .palette = palette_bytes(indexed.palette), .width = picture.width, .height = picture.height};
    if (is_by_rows) {
        layer.data = indexed.places;
        return layer;
    }
    for (int x = 0; x < picture.width; x += is_fine ? 2 : 1) {
        for (int y = 0; y < picture.height; ++y)
            layer.data.push_back(is_fine ? indexed.place(x, y) << 4 | indexed.place(x + 1, y)
                                         : indexed.place(x, y));
    }
    return layer;
}

}  // namespace vft::project
