// What the window shows and plays, and how runs in it start and end.
#include <chrono>

#include "media/pictures/likeness.hpp"
#include "system/window/player.hpp"

namespace vft::test {
namespace {

const std::vector<std::string> without_desktop{"env", "SDL_VIDEODRIVER=dummy", "SDL_AUDIODRIVER=dummy"};

fs::path last_file_ending_in(const fs::path& folder, std::string_view extension) {
    fs::path last;
    for (const fs::path& file : fs::directory_iterator(folder)) {
        if (file.extension() == extension) last = std::max(last, file);
    }
    return last;
}

}  // namespace

TEST_CASE("the window shows the screen and plays the sound, no faster than the machine") {
    const User user;
    user.save("game.f",
              "NEEDS INTERRUPTS  : AY! $FFFD P! $BFFD P! ;\n"
              ": PLAY .\" Hello\" 200 0 AY! $3E 7 AY! 15 8 AY! BEGIN ISR-SYNC AGAIN ;");
    const auto start = std::chrono::steady_clock::now();
    const Outcome outcome = user.vft_under(
        {"env", "SDL_VIDEODRIVER=dummy", "SDL_VIDEO_DUMMY_SAVE_FRAMES=1", "SDL_AUDIODRIVER=disk",
         "SDL_DISKAUDIOFILE=heard.raw"},
        "run",
        {"--window", "game.f", "-e", "PLAY", "--frames", "50", "--screenshot", "a.png", "--wav", "a.wav"});
    REQUIRE_MESSAGE(outcome.status == 0, outcome.err);
    CHECK(std::chrono::steady_clock::now() - start > std::chrono::milliseconds(900));
    CHECK(outcome.out == "Hello");

    const media::Raster shown = media::read_raster(read_file(last_file_ending_in(user.folder(), ".bmp")), "");
    const media::Raster screenshot = media::read_raster(read_file(user.folder() / "a.png"), "");
    REQUIRE(shown.pixels.size() == screenshot.pixels.size());
    CHECK(media::describe_difference(screenshot, shown) == "");

    const std::string some_of_the_tone = user.read("a.wav").substr(20'044, 1000);
    REQUIRE(some_of_the_tone != std::string(1000, '\0'));
    CHECK(contains(user.read("heard.raw"), some_of_the_tone));
}

TEST_CASE("a beep of the ROM's is heard, although the run ends in the same frame") {
    const User user;
    const Outcome outcome = user.vft_under(
        {"env", "SDL_VIDEODRIVER=dummy", "SDL_AUDIODRIVER=disk", "SDL_DISKAUDIOFILE=heard.raw"}, "run",
        {"--window", "-e", "NEEDS BEEP 500 12 BEEP"});
    REQUIRE_MESSAGE(outcome.status == 0, outcome.err);
    CHECK(user.read("heard.raw").find_first_not_of('\0') != std::string::npos);
}

TEST_CASE("in the window time is true") {
    const auto count = [](const std::string& flag) {
        return User().vft_under(without_desktop, "run", {flag, "-e", "1 2 + DROP", "--tstates"}).err;
    };
    CHECK(count("--window") == count("--waits"));
    CHECK(count("--window") != count("--pedantic"));
}

TEST_CASE("programs that need no Forth play too, and may wait for a key") {
    const User user;
    user.save(
        "a.asm",
        " device zxspectrumnext\n org $8000\nstart: ld a,2\n out (254),a\n.wait: in a,(254)\n jr .wait\n"
        " savenex open \"a.nex\",start,$C000\n savenex auto\n savenex close\n");
    REQUIRE(run_vft({"asm", "a.asm"}, user.folder()).status == 0);
    const Outcome outcome = user.vft_under(without_desktop, "run",
                                           {"--window", "a.nex", "--frames", "10", "--screenshot", "a.png"});
    REQUIRE_MESSAGE(outcome.status == 0, outcome.err);
    CHECK(media::read_raster(read_file(user.folder() / "a.png"), "").pixel(0, 0) == 0xFFB60000);
}

TEST_CASE("a fault ends a run in the window as any other") {
    const Outcome outcome = User().vft_under(without_desktop, "run", {"--window", "-e", "NO-SUCH"});
    CHECK(outcome.status == 1);
    CHECK(contains(outcome.err, "-e:1:1: error: 'NO-SUCH' is undefined"));
    CHECK(User().vft_under(without_desktop, "run", {"--window", "--frames", "5"}).status == 0);
}

TEST_CASE("without a display the error says so, and no other command loads SDL") {
    const Outcome outcome = User().vft_under({"env", "SDL_VIDEODRIVER=none"}, "run", {"--window"});
    CHECK(outcome.status == 2);
    CHECK(contains(outcome.err, "--window needs a display"));
    const std::string loaded = User().vft_under({"env", "LD_DEBUG=files"}, "run", {"-e", "1 ."}).err;
    CHECK(contains(loaded, "libc.so"));
    CHECK(!contains(loaded, "libSDL"));
    CHECK(contains(User().run({"--watch"}).err, "--watch needs --window"));
}

TEST_CASE("without SDL2 the error says so") {
    const User user;
    user.save("libSDL2-2.0.so.0", "");  // hides the real one
    const Outcome outcome = user.vft_under({"env", "LD_LIBRARY_PATH=."}, "run", {"--window"});
    CHECK(outcome.status == 2);
    CHECK(contains(outcome.err, "--window needs SDL2, which cannot be loaded: install libsdl2-2.0-0"));
}

TEST_CASE("F5 starts again, even from a loop that ignores BREAK") {
    Player player(": STUCK .\" stuck\" CR BEGIN AGAIN ;");
    Player::type_line("STUCK");
    player.await("stuck");
    Player::tap(SDLK_F5);
    player.await("loaded");
}

TEST_CASE("each save of a source, or of a file that it includes, starts again") {
    for (const std::string target : {"next", "microdrive"}) {
        CAPTURE(target);
        Player player("", target, true);
        player.user.save("level.f", ".( level one) CR");
        player.user.save("game.f", "INCLUDE level.f");
        player.await("level one");
        player.user.save("level.f", ".( broken) CR NO-SUCH");
        player.await("broken");
        player.user.save("level.f", ".( mended) CR");
        player.await("mended");
        CHECK(player.close() == ExitStatus::success);
    }
}

}  // namespace vft::test
