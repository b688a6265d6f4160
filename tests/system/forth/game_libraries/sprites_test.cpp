// Sprites and palettes, by what the video output shows.
#include "system/forth/game_libraries/player.hpp"

namespace vft::test {
namespace {

struct Sprite {
    int x = 0;
    int y = 0;
    int pattern = 0;
    bool has_four_bits = false;
    int style = 0;
    int offset = 0;
    int across = 0;
    int down = 0;

    std::string text(int number) const {
        return fmt::format(
            "{1} {0} SPRITE-STYLE {2} {0} SPRITE-COLOURS {3} {4} {0} SPRITE-SCALE {5} {6} {7} {8} {0} SPRITE",
            number, style, offset, across, down, x, y, pattern, has_four_bits ? "4-BIT" : "");
    }

    // The index of the colour that it shows at a place, or -1.
    int index_at(int column, int row, const Bytes& patterns) const {
        if (column < x || row < y || column >= x + (16 << across) || row >= y + (16 << down)) return -1;
        const int place = pattern * 256 + styled_index((column - x) >> across, (row - y) >> down, 16, style);
        const int index = has_four_bits ? nibble_of(patterns, place) : patterns[place];
        return index == (has_four_bits ? clear_colour & 15 : clear_colour) ? -1 : (index + 16 * offset) & 255;
    }
};

int sprite_faults(Player& player, const std::vector<Sprite>& sprites, const Bytes& patterns) {
    return player.faults([&](int x, int y) {
        std::uint32_t colour = black;
        for (const Sprite& sprite : sprites) {
            if (const int index = sprite.index_at(x, y, patterns); index >= 0) colour = colour_of(index);
        }
        return colour;
    });
}

}  // namespace

TEST_CASE("sprites show their patterns in every style, scale and depth, up to and over each edge") {
    Player player("SPRITES");
    const Bytes patterns = random_bytes(0x4000);
    player.store(data_page, patterns);
    player.act("SPRITES-ON 60 16384 0 PATTERNS-LOAD");
    std::vector<Sprite> sprites{{-7, -9, 0}, {310, 250, 63}, {255, 100, 32}, {256, 108, 31}};
    for (int style = 0; style < 16; style += 2) {
        sprites.push_back({style * 20, 20, 5 + style, false, style, style});
        sprites.push_back(
            {style * 18, 130, 113 + style * 3 / 4, true, style, 15 - style, style / 2 % 4, style / 4});
    }
    for (std::size_t number = 0; number < sprites.size(); ++number)
        player.act(sprites[number].text(108 + static_cast<int>(number)));
    CHECK(sprite_faults(player, sprites, patterns) == 0);

    player.act("300 -3 110 SPRITE-MOVE  7 4-BIT 111 SPRITE-PATTERN  9 127 SPRITE-PATTERN  108 SPRITE-HIDE");
    player.act("109 SPRITE-HIDE 109 SPRITE-SHOW  50 50 3 SPRITE-MOVE  2 4 SPRITE-PATTERN");
    sprites[2] = {300, -3, 32};
    sprites[3] = {256, 108, 7, true};
    sprites.back().pattern = 9;
    sprites.back().has_four_bits = false;
    sprites.erase(sprites.begin());
    CHECK(sprite_faults(player, sprites, patterns) == 0);

    player.act("SPRITES-OFF");
    CHECK(sprite_faults(player, {}, patterns) == 0);
    player.act("SPRITES-ON 9 9 1 127 SPRITE");
    CHECK(sprite_faults(player, {{9, 9, 1}}, patterns) == 0);
}

TEST_CASE("patterns load at any pattern, and must fit") {
    Player player("SPRITES");
    Bytes patterns(0x4000);
    const Bytes loaded = random_bytes(384);
    std::ranges::copy(loaded, patterns.begin() + 125 * 128);
    std::ranges::copy(loaded, patterns.begin() + 2 * 256);
    player.store(data_page, loaded);
    player.machine().write(0xB000, loaded);
    player.act("SPRITES-ON 60 384 125 4-BIT PATTERNS-LOAD  $B000 384 2 PATTERNS!");
    const std::vector<Sprite> sprites{{0, 0, 125, true}, {20, 0, 127, true}, {40, 0, 2}};
    for (int number = 0; number < 3; ++number) player.act(sprites[number].text(number));
    CHECK(sprite_faults(player, sprites, patterns) == 0);
    CHECK(player.refuses("60 385 125 4-BIT PATTERNS-LOAD"));
    CHECK(player.refuses("$B000 257 63 PATTERNS!"));
}

TEST_CASE("sprites tell where they are, and how far apart") {
    Player player("SPRITES");
    player.act("SPRITES-ON");
    const int places[] = {-128, -1, 0, 127, 255, 256, 383};
    for (const int x : places) {
        std::string text;
        std::string expected;
        for (const int y : places) {
            text += fmt::format("{} {} 0 9 SPRITE 9 SPRITE-XY . . 9 70 SPRITES-APART . ", x, y);
            expected += fmt::format("{} {} {} ", y, x, std::max(std::abs(x - 250), std::abs(y + 2)));
        }
        CHECK(player.act("250 -2 0 70 SPRITE " + text) == expected);
    }
    CHECK(player.act("255 9 9 SPRITE-MOVE  9 70 11 SPRITES-NEAR? . 70 9 12 SPRITES-NEAR? .") == "0 -1 ");
    CHECK(player.act("9 SPRITE-SHOWN? . 9 SPRITE-HIDE 9 SPRITE-SHOWN? .") == "-1 0 ");
    CHECK(player.act("9 70 999 SPRITES-NEAR? . 70 9 SPRITES-APART .") == "0 32767 ");

    player.store(data_page, Bytes(256, 7));
    player.act("60 256 0 PATTERNS-LOAD  SPRITES-CLEAR  50 50 0 0 SPRITE");
    const std::string look = " 50 0 1 SPRITE VSYNC SPRITES-TOUCHED? DROP VSYNC VSYNC SPRITES-TOUCHED? . ";
    CHECK(player.act("65" + look + "66" + look) == "-1 0 ");
}

TEST_CASE("each palette takes nine bits a colour, and either of a layer's two can be shown") {
    Player player("PALETTES");
    player.run("NEEDS SPRITES NEEDS L2 NEEDS TILEMAP");
    Bytes indices(256);
    for (int index = 0; index < 256; ++index) indices[index] = low_byte(index);
    Bytes colours = random_bytes(512);
    for (std::uint8_t& byte : colours) byte = byte == clear_colour ? 0 : byte;
    colours[2 * clear_colour] = clear_colour;
    const auto loaded = [&](int index) {
        return colour_of_nine_bits(colours[2 * index] << 1 | (colours[2 * index + 1] & 1));
    };
    player.store(data_page, indices);
    player.store(data_page + 1, colours);

    const auto check = [&](const std::string& palette, const std::function<int(int x, int y)>& index_at) {
        INFO(palette);
        const auto faults = [&](const std::function<std::uint32_t(int)>& colour) {
            return player.faults(
                [&](int x, int y) { return index_at(x, y) < 0 ? black : colour(index_at(x, y)); });
        };
        player.act(fmt::format("61 512 {0} SECOND-PALETTE PALETTE-LOAD  1 2 4 RGB 9 {0} COLOUR!", palette));
        CHECK(faults([](int index) { return index == 9 ? 0x244992 : colour_of(index); }) == 0);
        player.act(fmt::format("{0} SECOND-PALETTE PALETTE-SHOW", palette));
        CHECK(faults(loaded) == 0);
        player.act(fmt::format("{0} PALETTE-RESET {0} PALETTE-SHOW", palette));
        CHECK(faults(colour_of) == 0);
    };
    player.act("SPRITES-ON 60 256 0 PATTERNS-LOAD 0 0 0 0 SPRITE");
    check("SPRITE-PALETTE",
          [](int x, int y) { return x > 15 || y > 15 || y * 16 + x == clear_colour ? -1 : y * 16 + x; });
    player.act("SPRITES-OFF 70 L2-320 $E3 L2-CLEAR 200 0 DO I I 7 L2-PLOT LOOP");
    check("LAYER2-PALETTE", [](int x, int y) { return y == 7 && x < 200 ? x : -1; });
    player.store(data_page, Bytes(32, 0x9F));
    player.act("L2-OFF TILEMAP-ON 60 32 TILES-LOAD 0 TILES-FILL");
    check("TILE-PALETTE", [](int x, int) { return x % 2 == 0 ? 9 : -1; });

    CHECK(player.act("7 0 5 RGB IN-FRONT 255 LAYER2-PALETTE COLOUR!  255 LAYER2-PALETTE COLOUR@ U.") ==
          fmt::format("{} ", 0x8000 + 0b111'000'101));
    CHECK(player.refuses("61 513 SPRITE-PALETTE PALETTE-LOAD"));
}

TEST_CASE("the order of layers, a colour in front, transparency and the backdrop decide what shows") {
    Player player("PALETTES");
    player.run("NEEDS SPRITES NEEDS L2 NEEDS TILEMAP");
    player.store(data_page, Bytes(256, 0x11));
    player.act("SPRITES-ON 60 256 0 PATTERNS-LOAD 0 0 0 0 SPRITE  70 L2-320 2 L2-CLEAR");
    player.act("TILEMAP-ON 60 32 TILES-LOAD 0 TILES-FILL");
    const auto shown = [&](const std::string& text, int x = 0) {
        player.act(text);
        return player.machine().picture().dot(x, 0);
    };
    const auto colour = [](char layer) { return colour_of(layer == 'S' ? 0x11 : layer == 'L' ? 2 : 1); };
    for (const std::string order : {"LSU", "SUL", "LUS", "USL", "ULS", "SLU"}) {
        INFO(order);
        CHECK(shown(order + " LAYER-ORDER") == colour(order[0]));
        CHECK(shown("", 100) == colour(order[order[0] == 'S' ? 1 : 0]));
    }
    CHECK(shown("7 7 0 RGB IN-FRONT 2 LAYER2-PALETTE COLOUR!") == 0xFFFF00);
    CHECK(shown("$FC TRANSPARENT!", 100) == colour('U'));
    CHECK(shown("TILEMAP-OFF $80 $68 REG! $1C BACKDROP!", 100) == 0x00FF00);
}

}  // namespace vft::test
