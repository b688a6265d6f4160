// The 48K's screen: two colours in each cell of eight by eight, both bright or neither.
#include <fmt/core.h>

#include <algorithm>

#include "project/assets/graphics.hpp"

namespace vft::project {
namespace {

constexpr int screen_width = 256;
constexpr int screen_height = 192;
constexpr int cell_side = 8;
constexpr int bitmap_bytes = screen_width / cell_side * screen_height;
constexpr unsigned colour_bits = 7;
constexpr unsigned bright_bit = 8;

// Paint programs and emulators give the plain colours any level from $AA to $D8.
unsigned nearest_spectrum_colour(std::uint32_t pixel) {
    constexpr unsigned least_lit = 0x60;
    constexpr unsigned least_bright = 0xE8;
    if (pixel >> 24 < 0x80) return 0;
    unsigned colour = 0;
    unsigned strongest = 0;
    for (const int shift : {8, 16, 0}) {  // green, red, blue
        const unsigned level = low_byte(pixel >> shift);
        colour = colour << 1 | (level >= least_lit ? 1 : 0);
        strongest = std::max(strongest, level);
    }
    return strongest >= least_bright ? colour | bright_bit : colour;
}

struct CellColours {
    unsigned paper = 0;
    unsigned ink = 0;
};

// The darker is the paper.
CellColours colours_of_cell(const Artwork& picture, int left, int top) {
    const unsigned first = nearest_spectrum_colour(picture.pixel(left, top));
    unsigned second = first;
    for (int y = top; y < top + cell_side; ++y) {
        for (int x = left; x < left + cell_side; ++x) {
            const unsigned colour = nearest_spectrum_colour(picture.pixel(x, y));
            if (colour == first || colour == second) continue;
            const bool clashes = colour != 0 && first != 0 && ((colour ^ first) & bright_bit) != 0;
            if (second != first || clashes) {
                picture.refuse(
                    fmt::format("{} {} in the cell at column {}, row {}", picture.describe_pixel(x, y),
                                second != first ? "is a third colour" : "mixes bright and plain colours",
                                left / cell_side, top / cell_side));
            }
            second = colour;
        }
    }
    return {std::min(first, second), std::max(first, second)};
}

int bitmap_offset(int x, int y) { return (y & 0xC0) << 5 | (y & 7) << 8 | (y & 0x38) << 2 | x / cell_side; }

}  // namespace

void require_screen_size(const Artwork& picture) {
    if (picture.width == screen_width && picture.height == screen_height) return;
    picture.refuse(fmt::format("this is {} by {} pixels; a screen is {} by {}", picture.width, picture.height,
                               screen_width, screen_height));
}

Bytes make_screen(const Artwork& picture) {
    require_screen_size(picture);
    Bytes screen(bitmap_bytes);
    for (int top = 0; top < screen_height; top += cell_side) {
        for (int left = 0; left < screen_width; left += cell_side) {
            const CellColours cell = colours_of_cell(picture, left, top);
            screen.push_back((cell.ink & bright_bit) << 3 | (cell.paper & colour_bits) << 3 |
                             (cell.ink & colour_bits));
            for (int y = top; y < top + cell_side; ++y) {
                for (int x = left; x < left + cell_side; ++x) {
                    if (nearest_spectrum_colour(picture.pixel(x, y)) != cell.paper)
                        screen[bitmap_offset(x, y)] |= 0x80 >> x % cell_side;
                }
            }
        }
    }
    return screen;
}

}  // namespace vft::project
