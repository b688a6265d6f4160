// The game that `vft init --game` makes.
#include <algorithm>

#include "support/painting.hpp"
#include "support/support.hpp"

namespace vft::test {
namespace {

constexpr std::size_t wav_header_bytes = 44;

// After 30 frames, with nothing beside it.
media::Raster screen_of_game(const fs::path& nex) {
    const ScratchFolder elsewhere;
    fs::copy(nex, elsewhere.path() / "g.nex");
    const Outcome outcome = run_vft(
        {"run", "g.nex", "--frames", "30", "--screenshot", "g.png", "--wav", "g.wav"}, elsewhere.path());
    REQUIRE_MESSAGE(outcome.status == 0, outcome.err);
    CHECK(outcome.err == "");
    const Bytes sound = read_file(elsewhere.path() / "g.wav");
    CHECK(std::count_if(sound.begin() + wav_header_bytes, sound.end(), [](int byte) { return byte != 0; }) >
          5000);
    return media::read_raster(read_file(elsewhere.path() / "g.png"), "g.png");
}

// How many of the opaque pixels of a part of `art` are not on the screen at this place.
int pixels_amiss(const media::Raster& screen, int left, int top, const media::Raster& art, int art_top,
                 int side) {
    int amiss = 0;
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            const std::uint32_t paint = art.pixel(x, art_top + y);
            const std::uint32_t shown = screen.pixel(2 * (left + x), 2 * (top + y));
            if (paint != no_paint && ((paint ^ shown) & 0xE0E0E0) != 0) ++amiss;
        }
    }
    return amiss;
}

}  // namespace

TEST_CASE("the new game passes its checks, and its .nex plays alone, threaded and native") {
    const ScratchFolder folder;
    const fs::path root = folder.path() / "g";
    REQUIRE(run_vft({"init", "--game", "g"}, folder.path()).status == 0);
    const Outcome verdict = run_vft({"verify", "--update", "--check"}, root);
    REQUIRE_MESSAGE(verdict.status == 0, verdict.out, verdict.err);
    REQUIRE(run_vft({"app", "src/game.f", "--main", "PLAY", "--native", "-o", "native.nex"}, root).status ==
            0);

    const media::Raster marks = media::read_raster(read_file(root / "art/marks.png"), "marks.png");
    for (const char* nex : {"images/g/g.nex", "native.nex"}) {
        const media::Raster screen = screen_of_game(root / nex);
        CHECK(pixels_amiss(screen, 44, 14, marks, 0, 16) == 0);
        CHECK(pixels_amiss(screen, 144, 14, marks, 0, 16) > 0);
    }
    CHECK(run_vft({"init", "--game", "-t", "microdrive", "h"}, folder.path()).status == 2);
}

}  // namespace vft::test
