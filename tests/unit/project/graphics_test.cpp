#include "project/assets/graphics.hpp"

#include <algorithm>

#include "support/painting.hpp"
#include "support/support.hpp"

namespace vft::test {
namespace {

template <typename Paint>
project::Artwork artwork(int width, int height, Paint paint) {
    return {painted(width, height, paint), "art.png"};
}

project::Artwork plain_artwork(int width, int height) {
    return artwork(width, height, [](int, int) { return no_paint; });
}

}  // namespace

TEST_CASE("sprites are cut across and then down, and no colour takes the clear place") {
    const auto sheet = artwork(32, 32, [](int x, int y) {
        if (x < 16 && y < 16) return next_paint(y * 15 + x % 15);
        return x == 17 && y == 2 ? next_paint(5) : y < 16 ? no_paint : 0xFFFF00FF;
    });
    const project::Graphics sprites = project::make_sprites(sheet, 8, nullptr);
    CHECK(sprites.count == 4);
    CHECK(sprites.data[256 + 2 * 16 + 1] == 5);
    CHECK(std::count(sprites.data.begin(), sprites.data.end(), 0xE3) == 3 * 256 - 1);
    for (int pixel = 0; pixel < 256; ++pixel) {
        const std::size_t entry = std::size_t{2} * sprites.data[pixel];
        CHECK((sprites.palette.at(entry) << 1 | sprites.palette.at(entry + 1)) ==
              pixel / 16 * 15 + pixel % 16 % 15);
    }
}

TEST_CASE("4-bit sprites have the left pixel in the high half, and 3 for clear") {
    const auto sheet = artwork(16, 16, [](int x, int) { return x < 5 ? next_paint(x) : no_paint; });
    const Bytes data = project::make_sprites(sheet, 4, nullptr).data;
    CHECK(data.size() == 128);
    CHECK(Bytes(data.begin(), data.begin() + 4) == Bytes{0x01, 0x24, 0x53, 0x33});
}

TEST_CASE("a given palette decides the places, and must have every colour") {
    const auto sheet =
        artwork(16, 16, [](int x, int y) { return next_paint(x == 3 && y == 9 ? 0700 : 0071); });
    const project::Palette both{0, 0700, 0071};
    const project::Graphics sprites = project::make_sprites(sheet, 8, &both);
    CHECK(sprites.palette.empty());
    CHECK(sprites.data[0] == 2);
    CHECK(sprites.data[9 * 16 + 3] == 1);
    CHECK(project::make_sprites(sheet, 8, &project::default_palette()).data[0] == 0b000'111'00);

    const auto refusal = [&](const project::Palette& palette) {
        return error_of([&] { project::make_sprites(sheet, 4, &palette); });
    };
    CHECK(refusal({0071}) == "art.png: error: #FF0000 at x 3, y 9 is not in the palette\n");
    CHECK(
        contains(refusal({0071, 0, 0, 0700}), "is colour 3 of the palette, which is clear in 4-bit sprites"));
    CHECK(contains(refusal(project::default_palette()), "can have only its first 16"));
}

TEST_CASE("an indexed picture's palette is its table") {
    project::Artwork picture = artwork(2, 1, [](int x, int) { return next_paint(7 - x); });
    CHECK(project::palette_of(picture) == project::Palette{7, 6});
    picture.colour_table = {0xFFFFFF, 0x800000, 0xFFFFFF};
    CHECK(project::palette_of(picture) == project::Palette{0777, 0400, 0777});
}

TEST_CASE("equal cells share a tile") {
    const auto level =
        artwork(24, 16, [](int x, int y) { return x / 8 == y / 8 ? next_paint(x % 2) : no_paint; });
    const project::Graphics tiles = project::make_tiles(level, nullptr);
    CHECK(tiles.map == Bytes{0, 0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 0});
    Bytes wanted(32, 0x01);
    wanted.resize(64, 0xFF);
    CHECK(tiles.data == wanted);
}

TEST_CASE("Layer 2 goes by rows at 256 pixels, and by columns when wider") {
    const auto dot_at = [](int width, int height) {
        const Bytes data =
            project::make_layer2(
                artwork(width, height, [](int x, int y) { return next_paint(x == 5 && y == 7); }), nullptr)
                .data;
        return std::pair{std::ranges::find(data, 1) - data.begin(), std::ssize(data)};
    };
    CHECK(dot_at(256, 192) == std::pair<std::ptrdiff_t, std::ptrdiff_t>{7 * 256 + 5, 49152});
    CHECK(dot_at(320, 256) == std::pair<std::ptrdiff_t, std::ptrdiff_t>{5 * 256 + 7, 81920});
    CHECK(dot_at(640, 256) == std::pair<std::ptrdiff_t, std::ptrdiff_t>{2 * 256 + 7, 81920});
}

TEST_CASE("a 48K screen has the ULA's order, and two colours in a cell") {
    project::Artwork picture = artwork(256, 192, [](int, int) { return 0xFF0000C0; });
    picture.pixels[75 * 256 + 10] = 0xFFD7D700;
    const Bytes screen = project::make_screen(picture);
    CHECK(screen.size() == 6912);
    CHECK(screen[2048 + 3 * 256 + 32 + 1] == 0x20);
    CHECK(screen[6144 + 9 * 32 + 1] == 1 * 8 + 6);

    picture.pixels[76 * 256 + 12] = 0xFF000000;
    CHECK(contains(error_of([&] { project::make_screen(picture); }),
                   "#000000 at x 12, y 76 is a third colour in the cell at column 1, row 9"));
    picture.pixels[1] = 0xFFFFFFFF;
    CHECK(contains(error_of([&] { project::make_screen(picture); }), "x 1, y 0 mixes bright and plain"));
}

TEST_CASE("a picture that does not fit says by how much, and where") {
    const auto stripes = artwork(24, 8, [](int x, int y) { return next_paint(y == 2 ? x : 0); });
    CHECK(error_of([&] { project::make_tiles(stripes, nullptr); }) ==
          "art.png: error: this has 24 of the Next's colours, and tiles can have 15; the first too many is "
          "#0024FF at x 15, y 2\n");
    const auto numbered =
        artwork(8 * 258, 8, [](int x, int y) { return next_paint(x / 8 >> (y * 8 + x % 8) % 9 & 1); });
    CHECK(contains(error_of([&] { project::make_tiles(numbered, nullptr); }),
                   "258 different tiles, and a map can have 256; the first too many is at x 2048, y 0"));
    CHECK(contains(error_of([] { project::make_sprites(plain_artwork(40, 16), 8, nullptr); }),
                   "multiple of 16"));
    CHECK(contains(error_of([] { project::make_sprites(plain_artwork(65 * 16, 16), 8, nullptr); }),
                   "holds 64"));
    CHECK(contains(error_of([] { project::make_layer2(plain_artwork(320, 192), nullptr); }),
                   "this is 320 by 192"));
    CHECK(contains(error_of([] { project::make_screen(plain_artwork(256, 8)); }), "a screen is 256 by 192"));
}

}  // namespace vft::test
