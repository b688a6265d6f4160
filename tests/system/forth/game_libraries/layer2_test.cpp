// Layer 2 in its three sizes, against a picture that the test draws for itself.
#include "system/forth/game_libraries/player.hpp"

namespace vft::test {
namespace {

class Canvas {
public:
    // The picture starts as the hardware reads these bytes.
    Canvas(int columns, const Bytes& bytes) : width(columns), height(columns == 256 ? 192 : 256) {
        for (int y = 0; y < height; ++y) {
            for (int x = 0; x < width; ++x) {
                pixels_.push_back(width == 256   ? bytes[y * 256 + x]
                                  : width == 320 ? bytes[x * 256 + y]
                                                 : nibble_of(bytes, (x / 2 * 256 + y) * 2 + x % 2));
            }
        }
    }

    int at(int x, int y) const { return holds(x, y) ? pixels_[y * width + x] : -1; }
    void plot(int colour, int x, int y) {
        if (holds(x, y)) pixels_[y * width + x] = width == 640 ? colour & 15 : colour;
    }
    void box(int colour, int left, int top, int across, int down) {
        for (int y = std::max(top, 0); y < std::min(top + down, height); ++y) {
            for (int x = std::max(left, 0); x < std::min(left + across, width); ++x) plot(colour, x, y);
        }
    }

    int faults(Player& player, int scroll_x = 0, int scroll_y = 0) const {
        const int border = width == 256 ? 32 : 0;
        const auto expected = [&](int x, int y) {
            if (!holds(x - border, y - border)) return black;
            const int index =
                at(wrapped(x - border + scroll_x, width), wrapped(y - border + scroll_y, height));
            return index == clear_colour ? black : colour_of(index);
        };
        return player.faults(expected, std::max(width, 320));
    }

    const int width;
    const int height;

private:
    bool holds(int x, int y) const { return x >= 0 && y >= 0 && x < width && y < height; }

    std::vector<int> pixels_;
};

void in_each_size(const std::function<void(Player&, Canvas&)>& test) {
    Player player("L2");
    const Bytes bytes = random_bytes(10 * machine::page_bytes);
    for (const int width : {320, 640, 256}) {
        CAPTURE(width);
        player.store(data_page, bytes);
        player.act(fmt::format("60 L2-{}", width));
        Canvas canvas(width, bytes);
        test(player, canvas);
    }
}

}  // namespace

TEST_CASE("Layer 2 shows a picture where it lies, and scrolls it round") {
    in_each_size([](Player& player, Canvas& canvas) {
        CHECK(canvas.faults(player) == 0);
        for (const auto& [x, y] : {std::pair{300, 200}, {-2, -1}, {9000, -700}}) {
            player.act(fmt::format("{} {} L2-SCROLL", x, y));
            CHECK(canvas.faults(player, x, y) == 0);
        }
    });
}

TEST_CASE("L2-PLOT and L2-POINT reach every edge, and nothing beyond") {
    in_each_size([](Player& player, Canvas& canvas) {
        int colour = 0;
        for (const int y : {-32768, -1, 0, 31, 32, canvas.height - 1, canvas.height, 261}) {
            std::string text;
            std::string expected;
            for (const int x : {-256, -1, 0, 1, 63, 64, 255, 256, canvas.width - 1, canvas.width, 32767}) {
                colour = (colour + 37) % 256;
                text += fmt::format("{0} {1} L2-POINT . {2} {0} {1} L2-PLOT\n", x, y, colour);
                expected += fmt::format("{} ", canvas.at(x, y));
                canvas.plot(colour, x, y);
            }
            CHECK(player.act(text) == expected);
        }
        CHECK(canvas.faults(player) == 0);
    });
}

TEST_CASE("L2-BOX fills what lies on the picture, and L2-CLEAR all of it") {
    in_each_size([](Player& player, Canvas& canvas) {
        const auto box = [&](int colour, int x, int y, int across, int down) {
            player.act(fmt::format("{} {} {} {} {} L2-BOX", colour, x, y, across, down));
            canvas.box(colour, x, y, across, down);
        };
        box(1, 200, -9, 32767, 32767);
        box(2, -5, 100, 700, 3);
        box(3, 9, 9, 0, 5);
        box(4, 9, 9, 5, -5);
        box(5, -32768, 0, 32767, 9);
        box(6, 700, 300, 9, 9);
        std::mt19937 random(3);
        const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
        for (int colour = 20; colour < 40; ++colour) {
            const int x = below(canvas.width + 30) - 30;
            const int y = below(canvas.height + 30) - 30;
            const int across = below(60);
            box(colour, x, y, across, below(60));
        }
        CHECK(canvas.faults(player) == 0);

        const Bytes beyond = player.fetch(data_page + (canvas.width == 256 ? 6 : 10), 9);
        player.act("$59 L2-CLEAR");
        canvas.box(0x59, 0, 0, 640, 256);
        CHECK(canvas.faults(player) == 0);
        CHECK(player.fetch(data_page + (canvas.width == 256 ? 6 : 10), 9) == beyond);
    });
}

TEST_CASE("L2-TYPE draws a string from the heap in the font of CHARS") {
    in_each_size([](Player& player, Canvas& canvas) {
        const std::string text = "Hi, 42";
        const auto type = [&](int ink, int paper, int left, int top) {
            player.run(fmt::format("NEEDS S\"  S\" {}\" {} {} {} {} L2-TYPE", text, ink, paper, left, top));
            if (paper >= 0) canvas.box(paper, left, top, 8 * static_cast<int>(text.size()), 8);
            const int font = player.machine().peek_word(0x5C36);
            for (int x = 0; x < 8 * static_cast<int>(text.size()); ++x) {
                for (int y = 0; y < 8; ++y) {
                    const int bits =
                        player.machine().peek(static_cast<std::uint16_t>(font + 8 * text[x / 8] + y));
                    if ((bits << x % 8 & 0x80) != 0) canvas.plot(ink, left + x, top + y);
                }
            }
        };
        type(14, 1, 29, 29);
        type(7, -1, -3, -2);
        type(12, 0, canvas.width - 21, canvas.height - 5);
        CHECK(player.session().stack().empty());
        CHECK(canvas.faults(player) == 0);
    });
}

TEST_CASE("a picture is drawn out of sight, and L2-FLIP shows it") {
    Player player("L2", "dot");
    const auto shown = [&](const std::string& text) {
        player.act(text);
        return player.machine().picture().pixel(9, 9);
    };
    CHECK(shown("60 L2-256 3 L2-CLEAR  66 L2-DRAW-ON 28 L2-CLEAR") == colour_of(3));
    CHECK(shown("L2-FLIP 224 9 9 L2-PLOT") == colour_of(28));
    CHECK(shown("L2-FLIP") == colour_of(224));
    CHECK(player.refuses("61 L2-320"));
    CHECK(shown("") == colour_of(224));
    CHECK(shown("L2-OFF") == black);
}

}  // namespace vft::test
