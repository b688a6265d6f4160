// Pictures in the forms that the hardware takes. One that does not fit is an Error that says where.
#pragma once

#include "project/assets/colours.hpp"

namespace vft::project {

struct Graphics {
    Bytes data;
    Bytes map;      // of tiles: a tile and an attribute for each cell, row by row
    Bytes palette;  // if it has its own
    int count = 0;  // of patterns, tiles or colours
    int width = 0;  // of a map in cells, and of Layer 2 in pixels
    int height = 0;
};

// `palette` may be null, as for index_colours().
Graphics make_sprites(const Artwork& sheet, int bits, const Palette* palette);
Graphics make_tiles(const Artwork& picture, const Palette* palette);
Graphics make_layer2(const Artwork& picture, const Palette* palette);

void require_screen_size(const Artwork& picture);
// The 48K's bitmap and attributes.
Bytes make_screen(const Artwork& picture);

}  // namespace vft::project
