// --record and LOOKS-LIKE, which need no window.
#include <gif_lib.h>

#include <algorithm>
#include <numeric>

#include "media/pictures/gif.hpp"
#include "media/pictures/likeness.hpp"
#include "system/run/users.hpp"

namespace vft::test {
namespace {

struct Film {
    std::vector<media::Raster> pictures;
    std::vector<int> delays;
};

// As a viewer would show it.
Film watch_gif(const fs::path& path) {
    GifFileType* const file = DGifOpenFileName(path.c_str(), nullptr);
    REQUIRE(file != nullptr);
    REQUIRE(DGifSlurp(file) == GIF_OK);
    Film film;
    media::Raster shown{file->SWidth, file->SHeight};
    shown.pixels.resize(static_cast<std::size_t>(shown.width) * shown.height);
    for (int number = 0; number < file->ImageCount; ++number) {
        const GifImageDesc& patch = file->SavedImages[number].ImageDesc;
        GraphicsControlBlock control{};
        DGifSavedExtensionToGCB(file, number, &control);
        for (int at = 0; at < patch.Width * patch.Height; ++at) {
            const int index = file->SavedImages[number].RasterBits[at];
            if (index == control.TransparentColor) continue;
            const auto [red, green, blue] = patch.ColorMap->Colors[index];
            shown.pixels[(patch.Top + at / patch.Width) * shown.width + patch.Left + at % patch.Width] =
                media::Raster::opaque | red << 16 | green << 8 | blue;
        }
        film.pictures.push_back(shown);
        film.delays.push_back(control.DelayTime);
    }
    DGifCloseFile(file, nullptr);
    return film;
}

Film film_of(const std::vector<media::Picture>& pictures, double seconds_each) {
    media::GifFilm film;
    for (const media::Picture& picture : pictures) film.add(picture, seconds_each);
    const ScratchFolder scratch;
    write_file(scratch.path() / "a.gif", film.finish());
    return watch_gif(scratch.path() / "a.gif");
}

media::Picture stripes(std::uint32_t colours, std::uint32_t first = 0) {
    media::Picture picture;
    for (std::uint32_t dot = 0; dot < media::Picture::width * media::Picture::height; ++dot)
        picture.dots.push_back(first + dot % colours);
    return picture;
}

void save_plain_png(const User& user, std::string_view name, int width, int height, std::uint32_t colour) {
    const std::vector<std::uint32_t> pixels(static_cast<std::size_t>(width) * height, colour);
    user.save(name, as_text(media::encode_png(media::Raster{width, height, pixels})));
}

}  // namespace

TEST_CASE("a GIF holds each picture that differs, for as long as it showed") {
    media::Picture spotted = stripes(256);
    spotted.dots[70'000] = 0x123456;
    const Film film = film_of({stripes(256), stripes(256), spotted}, 0.02);
    REQUIRE(film.delays == std::vector{4, 2});
    CHECK(film.pictures[0].pixels == media::whole_screen(stripes(256)).pixels);
    CHECK(film.pictures[1].pixels == media::whole_screen(spotted).pixels);
}

TEST_CASE("at 60 Hz a GIF drops pictures, and keeps time") {
    std::vector<media::Picture> pictures(12);
    for (std::size_t number = 0; number < pictures.size(); ++number) pictures[number] = stripes(1, number);
    const std::vector<int> delays = film_of(pictures, 1.0 / 60).delays;
    CHECK(std::ranges::min(delays) == 2);
    CHECK(std::accumulate(delays.begin(), delays.end(), 0) == 20);
}

TEST_CASE("colours beyond a GIF's 256 are near at first, and right in the next picture") {
    media::Picture later = stripes(400);
    later.dots[0] = 1;
    const Film film = film_of({stripes(400), later}, 0.02);
    CHECK(film.pictures[0].pixels != media::whole_screen(stripes(400)).pixels);
    CHECK(film.pictures[1].pixels == media::whole_screen(later).pixels);
}

TEST_CASE("--record films the program, and not the compiler") {
    const User user("microdrive");
    user.save("game.f", "NEEDS INTERRUPTS  : PLAY 8 1 DO I 254 P! 10 0 DO ISR-SYNC LOOP LOOP ;");
    const Outcome outcome = user.run({"game.f", "-e", "PLAY", "--frames", "35", "--record", "a.gif"});
    REQUIRE_MESSAGE(outcome.status == 0, outcome.err);
    const Film film = watch_gif(user.folder() / "a.gif");
    std::vector<std::uint32_t> borders;
    for (const media::Raster& picture : film.pictures) borders.push_back(picture.pixel(0, 511) & 0xFFFFFF);
    CHECK(std::accumulate(film.delays.begin(), film.delays.end(), 0) == doctest::Approx(71).epsilon(0.05));
    borders.erase(std::unique(borders.begin(), borders.end()), borders.end());
    CHECK(borders == std::vector<std::uint32_t>{0x0000B6, 0xB60000, 0xB600B6, 0x00B600});
}

TEST_CASE("a run that is over within a frame still gives its picture") {
    const User user;
    REQUIRE(user.run({"-e", "65 EMIT", "--record", "a.gif", "--screenshot", "a.png"}).status == 0);
    CHECK(watch_gif(user.folder() / "a.gif").pictures.back().pixels ==
          media::read_raster(read_file(user.folder() / "a.png"), "").pixels);
}

TEST_CASE("LOOKS-LIKE fails on one pixel, says where it is, and leaves the screen to be accepted") {
    const User user("microdrive");
    save_plain_png(user, "tests/blank.png", 256, 192, 0xFFB6B6B6);
    const auto test = [&](const std::string& drawing) {
        user.save("tests/a.f", "NEEDS LOOKS-LIKE CLS\n" + drawing + "\nLOOKS-LIKE Blank.png");
        return user.vft("test", {"tests/a.f"});
    };
    CHECK(test("").status == 0);
    const Outcome one = test("$10 $4102 C!");
    CHECK(one.status == 1);
    CHECK(contains(one.err,
                   "tests/a.f:3:12: error: test failed: the screen is not like Blank.png: at 19,1 "
                   "expected #B6B6B6, got #000000; the screen is in blank.actual.png"));
    CHECK(contains(test("$10 $4102 C! $C0 $4300 C!").err, "3 pixels differ, between 0,1 and 19,3; at 19,1"));
    fs::rename(user.folder() / "tests/blank.actual.png", user.folder() / "tests/blank.png");
    CHECK(test("$10 $4102 C! $C0 $4300 C!").status == 0);
    CHECK(test("").status == 1);
}

TEST_CASE("LOOKS-LIKE takes a screenshot, and fails on whatever it cannot compare") {
    const User user;
    REQUIRE(user.run({"-e", "CLS 65 EMIT", "--screenshot", "tests/a.png"}).status == 0);
    save_plain_png(user, "tests/small.png", 10, 10, 0xFF000000);
    save_plain_png(user, "tests/coarse.png", 320, 256, 0xFFFFFFFF);
    user.save("tests/text.png", "no picture");
    user.save(
        "tests/a.f",
        "NEEDS LOOKS-LIKE  : CHECK LOOKS-LIKE ;  CLS 65 EMIT\nCHECK a.png\nCHECK new.png\nCHECK small.png\n"
        "CHECK coarse.png\nCHECK text.png\nCHECK ../out.png\nCHECK\n");
    const Outcome outcome = user.vft("test", {"tests/a.f"});
    CHECK(contains(outcome.out, "1 passed, 6 failed"));
    for (const std::string_view cause :
         {"there is no new.png; the screen is in new.actual.png", "small.png: is 10 by 10",
          "text.png: ", "../out.png is not in or under the test's folder", "needs the name of a .png file"})
        CHECK_MESSAGE(contains(outcome.err, cause), outcome.err);
    CHECK(!fs::exists(user.folder() / "out.actual.png"));
    CHECK(contains(user.vft("test", {"tests/a.f", "--native"}).out, "1 passed, 6 failed"));
    CHECK(contains(user.run({"tests/a.f"}).err, "LOOKS-LIKE compares pictures only under 'vft test'"));
}

}  // namespace vft::test
