// Each test looks at the video output, so it does not depend on how the library finds a pixel.
#include <fmt/core.h>

#include <functional>
#include <random>

#include "system/forth/graphics/geometry.hpp"
#include "system/forth/kernel/booted.hpp"

namespace vft::test {
namespace {

using geometry::Pixel;
using geometry::Shape;

struct Mode {
    const char* target;
    const char* layer;
    geometry::Size size;
    // Official vForth 1.8's T-states for the phrases of the last test.
    int official_plot;
    int official_line;
    int official_circle;

    int aspect() const { return size.width == 512 ? 2 : 1; }
};

constexpr Mode modes[] = {
    {"next", "LAYER0", {192, 256}, 3610, 879'000, 1'142'000},
    {"next", "LAYER10", {96, 128}, 2172, 719'000, 796'000},
    {"next", "LAYER11", {192, 256}, 3610, 879'000, 1'142'000},
    {"next", "LAYER12", {192, 512}, 3639, 882'000, 1'158'000},
    {"next", "LAYER13", {192, 256}, 4143, 938'000, 1'270'000},
    {"next", "LAYER2", {192, 256}, 391, 522'000, 369'000},
    {"microdrive", "LAYER0", {192, 256}, 3610, 879'000, 1'142'000},
};

class Easel {
public:
    explicit Easel(const Mode& mode) : mode_(mode), session_(built_image(mode.target), {.pedantic = true}) {
        run(fmt::format("NEEDS GRAPHICS {} CLS", mode.layer));
        paper_ = colour_at(session_.machine().picture(), {0, 0});
    }

    std::string run(const std::string& text) { return session_.evaluate(text).output; }
    runner::Session& session() { return session_; }

    std::uint32_t colour_at(const media::Picture& picture, Pixel pixel) const {
        return picture.hires_pixel(pixel.second * 512 / mode_.size.width,
                                   pixel.first * 192 / mode_.size.height);
    }

    // How many pixels are not as they should be after drawing on a clean screen.
    std::size_t faults(const std::string& text, const Shape& expected) {
        run("CLS " + text);
        CHECK(session_.stack().empty());
        const media::Picture picture = session_.machine().picture();
        std::size_t count = 0;
        for (int row = 0; row < mode_.size.height; ++row) {
            for (int column = 0; column < mode_.size.width; ++column) {
                if ((colour_at(picture, {row, column}) != paper_) != expected.contains({row, column}))
                    ++count;
            }
        }
        return count;
    }

private:
    Mode mode_;
    runner::Session session_;
    std::uint32_t paper_ = 0;
};

// The Forth that draws some shapes, and the pixels that they cover.
struct Sketch {
    const Mode& mode;
    std::string text = {};
    Shape shape = {};

    void plot(Pixel pixel) {
        text += fmt::format("{} {} PLOT\n", pixel.first, pixel.second);
        if (mode.size.holds(pixel)) shape.insert(pixel);
    }
    void line(Pixel from, Pixel to) {
        text += fmt::format("{} {} {} {} DRAW-LINE\n", from.first, from.second, to.first, to.second);
        shape.merge(geometry::line(from, to, mode.size));
    }
    void circle(Pixel centre, int radius) {
        text += fmt::format("{} {} {} CIRCLE\n", centre.first, centre.second, radius);
        shape.merge(geometry::circle(centre, std::abs(radius), mode.aspect(), mode.size));
    }
    void paint(Pixel seed) {
        text += fmt::format("{} {} PAINT\n", seed.first, seed.second);
        shape = geometry::flooded(shape, seed, mode.size);
    }
};

// Seeded points, some of them off the screen.
class Scatter {
public:
    explicit Scatter(geometry::Size size) : size_(size) {}
    int below(int limit) { return static_cast<int>(random_() % static_cast<unsigned>(limit)); }
    Pixel point() { return {below(size_.height + 60) - 30, below(size_.width + 60) - 30}; }

private:
    geometry::Size size_;
    std::mt19937 random_{7};
};

void in_each_mode(const std::function<void(const Mode&, Easel&)>& test) {
    for (const Mode& mode : modes) {
        INFO(std::string(mode.target), " ", std::string(mode.layer));
        Easel easel(mode);
        test(mode, easel);
    }
}

}  // namespace

TEST_CASE("PLOT inks its pixel, and nothing for a point off the screen") {
    in_each_mode([](const Mode& mode, Easel& easel) {
        Sketch sketch{mode};
        const auto [height, width] = mode.size;
        for (const int row : {-32768, -256, -1, 0, 47, 48, height - 1, height, 256, 261}) {
            for (const int column : {-256, -1, 0, 7, 8, width - 1, width, 515, 32767})
                sketch.plot({row, column});
        }
        Scatter scatter(mode.size);
        for (int count = 0; count < 200; ++count) sketch.plot(scatter.point());
        CHECK(easel.faults(sketch.text, sketch.shape) == 0);
        CHECK(easel.faults("5 9 PLOT 5 10 PLOT 5 9 UNPLOT 6 9 XPLOT 7 9 XPLOT 7 9 XPLOT",
                           {{5, 10}, {6, 9}}) == 0);
    });
}

TEST_CASE("DRAW-LINE inks the nearest pixels, in any direction and from any distance") {
    in_each_mode([](const Mode& mode, Easel& easel) {
        Sketch sketch{mode};
        Scatter scatter(mode.size);
        for (int count = 0; count < 24; ++count) {
            const Pixel from = scatter.point();
            sketch.line(from, scatter.point());
        }
        sketch.line({3, 3}, {3, 3});
        sketch.line({9, -5}, {9, 600});
        sketch.line({300, 9}, {-5, 9});
        sketch.line({20, 10}, {40, 20});
        sketch.line({-32768, -32700}, {32767, 32767});
        CHECK(easel.faults(sketch.text, sketch.shape) == 0);
        CHECK(easel.faults(sketch.text + "PEN-PAPER " + sketch.text, {}) == 0);
    });
}

TEST_CASE("CIRCLE inks the nearest pixels, at any radius") {
    in_each_mode([](const Mode& mode, Easel& easel) {
        Sketch sketch{mode};
        Scatter scatter(mode.size);
        for (int radius = 0; radius < 16; ++radius) sketch.circle(scatter.point(), radius);
        for (const int radius : {-20, 41, 99, 300}) sketch.circle(scatter.point(), radius);
        sketch.circle({50, -19'950}, 20'000);
        CHECK(easel.faults(sketch.text, sketch.shape) == 0);
        if (mode.aspect() != 1) return;
        Sketch rings{mode};
        for (const int radius : {0, 3, 7, 10, 17, 40}) rings.circle({48, 60}, radius);
        CHECK(easel.faults("PEN-XOR " + rings.text, rings.shape) == 0);
    });
}

TEST_CASE("PAINT fills a spiral, an area with islands, and up to the screen's edge") {
    in_each_mode([](const Mode& mode, Easel& easel) {
        Sketch sketch{mode};
        for (int inset = 2; inset < 40; inset += 4) {
            const int far = 90 - inset;
            sketch.line({inset, inset - 4}, {inset, far});
            sketch.line({inset, far}, {far, far});
            sketch.line({far, far}, {far, inset});
            sketch.line({far, inset}, {inset + 4, inset});
        }
        sketch.line({0, 1}, {95, 1});
        sketch.paint({45, 45});
        sketch.circle({40, mode.size.width - 5}, 30);
        sketch.circle({40, mode.size.width - 15}, 6);
        sketch.paint({40, mode.size.width - 1});
        sketch.paint({-1, 100});
        sketch.paint({2, 20});
        CHECK(easel.faults(sketch.text, sketch.shape) == 0);
    });
}

TEST_CASE("PAINT fills a whole screen of single-pixel islands") {
    for (const Mode& mode : {modes[3], modes[6]}) {
        Easel easel(mode);
        easel.run("NEEDS J : DOTS V-RANGE 0 DO H-RANGE 0 DO J I PLOT 2 +LOOP 2 +LOOP ;");
        CHECK(easel.faults("DOTS 95 129 PAINT", geometry::flooded({}, {0, 0}, mode.size)) == 0);
    }
}

TEST_CASE("each mode colours a pixel as finely as it can") {
    const auto colours = [](const Mode& mode, const std::string& text) {
        Easel easel(mode);
        easel.run(text);
        const media::Picture picture = easel.session().machine().picture();
        return std::vector{easel.colour_at(picture, {80, 80}), easel.colour_at(picture, {80, 81}),
                           easel.colour_at(picture, {81, 80})};
    };
    constexpr std::uint32_t red = 0xB60000;
    constexpr std::uint32_t green = 0x00B600;
    const std::string text = "2 .INK 81 80 PLOT 80 80 PLOT 4 .INK 80 81 PLOT";
    for (const int cells : {0, 2, 6}) CHECK(colours(modes[cells], text) == std::vector{green, green, green});
    CHECK(colours(modes[4], text) == std::vector{green, green, red});
    CHECK(colours(modes[1], text) == std::vector{red, green, red});
    CHECK(colours(modes[5], "$A0 .INK 80 80 PLOT $14 TO ATTRIB 80 81 PLOT 0 .INK 81 80 PLOT") ==
          std::vector<std::uint32_t>{red, green, 0});
}

TEST_CASE("PLOT, DRAW-LINE and CIRCLE take at most half of official vForth's T-states") {
    in_each_mode([](const Mode& mode, Easel& easel) {
        const auto cost = [&](const std::string& arguments, const char* word) {
            easel.run(arguments);
            return static_cast<int>(easel.session().time_word(word));
        };
        CHECK(cost("40 50", "PLOT") <= mode.official_plot / 2);
        CHECK(cost("10 10 80 120", "DRAW-LINE") <= mode.official_line / 2);
        CHECK(cost("48 60 40", "CIRCLE") <= mode.official_circle / 2);
    });
}

}  // namespace vft::test
