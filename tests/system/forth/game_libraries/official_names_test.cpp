// The hardware libraries that have official vForth's names, by what the video output shows.
#include <fmt/core.h>

#include "system/forth/game_libraries/player.hpp"

namespace vft::test {
namespace {

media::Picture picture_after(Typist& user, const std::string& text) {
    user.run(text + " 1FRAME 1FRAME");
    return user.session().machine().picture();
}

int pattern(int row, int column) { return (row * 3 + column) % 200; }

Bytes bitmap_file(int height, int width = 256) {
    constexpr int pixels_at = 54 + 1024;
    Bytes file(pixels_at);
    for (const auto& [at, value] : {std::pair{0, 0x4D42},
                                    {10, pixels_at},
                                    {14, 40},
                                    {18, width},
                                    {22, height},
                                    {24, height >> 16},
                                    {26, 1},
                                    {28, 8}})
        put_word(file, at, static_cast<std::uint16_t>(value));
    for (int line = 0; line < 192; ++line) {
        for (int column = 0; column < width; ++column)
            file.push_back(static_cast<std::uint8_t>(pattern(height > 0 ? 191 - line : line, column)));
    }
    return file;
}

}  // namespace

TEST_CASE("BMP-LOAD shows a file whose rows run either way, and refuses any other") {
    Typist user("next", "BMP-LOAD");
    write_file(user.path("up.bmp"), bitmap_file(192));
    write_file(user.path("down.bmp"), bitmap_file(-192));
    user.run(R"(NEEDS LAYER2  CREATE NAME ," down.bmp"  : UP BMP-LOAD" up.bmp" ;)");
    for (const std::string load : {"UP", "NAME BMP-LOAD", R"(BMP-LOAD" up.bmp")"}) {
        const media::Picture picture = picture_after(user, "LAYER2 CLS " + load);
        int faults = 0;
        for (int row = 0; row < 192; ++row) {
            for (int column = 0; column < 256; ++column)
                faults += picture.pixel(column, row) != colour_of(pattern(row, column)) ? 1 : 0;
        }
        CHECK_MESSAGE(faults == 0, load);
    }
    Bytes cut = bitmap_file(192);
    cut.resize(20'000);
    write_file(user.path("cut.bmp"), cut);
    write_file(user.path("narrow.bmp"), bitmap_file(192, 128));
    CHECK(contains(user.failure(R"(BMP-LOAD" cut.bmp")"), "error 46"));
    CHECK(contains(user.failure(R"(BMP-LOAD" narrow.bmp")"), "error 38"));
    write_file(user.path("low.bmp"), bitmap_file(100));
    CHECK(contains(user.failure(R"(BMP-LOAD" low.bmp")"), "error 39"));
    CHECK(contains(user.failure(R"(BMP-LOAD" absent.bmp")"), "error 41"));
}

TEST_CASE("the wide modes of Layer 2 reach the corners, and LAYER2 comes back to its size") {
    for (const int width : {320, 640}) {
        CAPTURE(width);
        Typist user("next", width == 320 ? "LAYER22-GRAPHICS" : "LAYER24-GRAPHICS");
        const media::Picture picture = picture_after(
            user, fmt::format(
                      "4 TO ATTRIB  0 0 PLOT  255 {0} PLOT  256 5 PLOT  5 {1} PLOT  0 101 255 101 DRAW-LINE "
                      "0 104 255 104 DRAW-LINE  12 TO ATTRIB  9 102 PAINT",
                      width - 1, width));
        int faults = 0;
        for (int row = 0; row < 256; ++row) {
            for (int column = 0; column < width; ++column) {
                const bool is_corner = (row == 0 && column == 0) || (row == 255 && column == width - 1);
                const int index = is_corner || column == 101 || column == 104 ? 4
                                  : column == 102 || column == 103            ? 12
                                                                              : 1;
                faults += picture.dot(column * 640 / width, row) != colour_of(index) ? 1 : 0;
            }
        }
        CHECK(faults == 0);
        CHECK(user.run("9 101 POINT . 9 102 POINT . 9 100 POINT .") == "4 12 1 ");
        user.run(width == 320 ? "9 TO BACKGROUND L22-CLEAR" : "9 TO BACKGROUND L4-CLEAR");
        CHECK(picture_after(user, "").dot(639, 255) == colour_of(9));
        CHECK(picture_after(user, "LAYER2 CLS 28 TO ATTRIB 191 255 PLOT").pixel(255, 191) == colour_of(28));
    }
}

TEST_CASE("a list of COPPER's changes a register on its line") {
    Typist user("next", "COPPER");
    user.run("NEEDS GRAPHICS LAYER2 CLS  28 TO ATTRIB  0 100 191 100 DRAW-LINE");
    const media::Picture picture = picture_after(user,
                                                 "COP-STOP  0 0 COP-WAIT 0 $16 COP-MOVE  COP-NOOP  95 40 "
                                                 "COP-WAIT 30 $16 COP-MOVE  COP-HALT COP-START");
    CHECK(picture.pixel(100, 95) == colour_of(28));
    CHECK(picture.pixel(70, 96) == colour_of(28));
    CHECK(picture.pixel(100, 96) != colour_of(28));
    CHECK(user.run("COP-IDX ?") == "6 ");
    CHECK(picture_after(user, "COP-STOP 0 $16 REG!").pixel(100, 96) == colour_of(28));
}

TEST_CASE("LAYER3 shows tiles in their palettes") {
    Typist user("next", "LAYER3");
    media::Picture picture =
        picture_after(user, "TILE-40-PALETTE TILE-40  $4A00 32 $61 FILL  $1020 $4000 39 CELLS + !");
    CHECK(picture.dot(39 * 16, 0) == colour_of(0xC0));
    CHECK(picture.dot(39 * 16 + 2, 0) == colour_of(0x01));
    picture = picture_after(user, "TILE-80-PALETTE TILE-80  $5400 8 $F0 FILL  $0220 $4000 80 CELLS + !");
    CHECK(picture.dot(3, 8) == colour_of(0xDB));
    CHECK(picture.dot(4, 8) == colour_of(0x01));
    picture = picture_after(
        user, "2 $6C TILE-PALETTE: MINE  $1C 0 PAL, $E0 1 PAL,  4 $6C REG!  MINE TILE-TXT  32 $4000 C!");
    CHECK(picture.dot(3, 0) == colour_of(0xE0));
    CHECK(picture.dot(4, 0) == colour_of(0x1C));
    CHECK(user.run("28 3 SET-PAL 3 GET-PAL  TILE-OFF $6B REG@ $68 REG@ . . .") == "0 0 28 ");
}

TEST_CASE("TILE80 prints on the tilemap, scrolls, and gives the screen back") {
    Typist user("next", "TILE80");
    user.run(R"(NEEDS .AT  : LINES 40 0 DO I . CR LOOP ;)");
    const media::Picture picture =
        picture_after(user, R"(TILE80 LINES ." ab" 8 EMIT ." c" 3 78 .AT ." _yz")");
    const auto text_at = [&](int row, int column, int length) {
        const Bytes codes = user.session().machine().read(0x4000 + row * 80 + column, length);
        return std::string(codes.begin(), codes.end());
    };
    CHECK(text_at(0, 0, 3) == "9  ");
    CHECK(text_at(31, 0, 3) == "ac ");
    CHECK(text_at(3, 78, 3) == "_yz");
    CHECK(picture.dot(78 * 8 + 3, 3 * 8 + 7) == colour_of(0xF9));
    CHECK(picture.dot(78 * 8 + 3, 3 * 8 + 2) == colour_of(0x01));
    CHECK(user.run("NO-TILE $6B REG@ .") == "0 ");
}

TEST_CASE("KEYBOARD reads keys that are held together") {
    Typist user("next", "KEYBOARD");
    CHECK(user.run("KEY-SCAN .  12 KEY#>RM . U.  0 .KEY 30 .KEY 39 .KEY") == "255 4 64510 CAPSENTERB");
    user.run(": DOWN 40 0 DO I KEY-DOWN? IF I .KEY THEN LOOP ;  : PAUSE 10 0 DO 1FRAME LOOP ;");
    CHECK(user.run("GET-KEY . PAUSE DOWN KEY-SCAN .", "{wait 5}{press p}{wait 2}{press w}{wait 50}") ==
          "25 WP11 ");
}

}  // namespace vft::test
