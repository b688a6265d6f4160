// Keys and joysticks, worked by a script, and the beam.
#include <bit>

#include "system/forth/game_libraries/player.hpp"

namespace vft::test {
namespace {

// What a text prints while some keys or a joystick are held.
std::string while_held(Player& player, const std::string& hold, const std::string& release,
                       const std::string& text) {
    return player.act("VSYNC VSYNC VSYNC " + text + " 9 0 DO VSYNC LOOP", hold + "{wait 8}" + release);
}

std::string with_key(Player& player, const std::string& key, const std::string& text) {
    return while_held(player, "{press " + key + "}", "{release " + key + "}", text);
}

}  // namespace

TEST_CASE("CONTROLS gives each way from its letter, its arrow and the joystick") {
    Player player("CONTROLS");
    struct Way {
        std::string name;
        std::string letter;
        std::string printed;
    };
    const std::string text = "CONTROLS DUP . >STEP SWAP . .";
    for (const Way& way :
         {Way{"right", "p", "1 1 0 "}, Way{"left", "o", "2 -1 0 "}, Way{"down", "a", "4 0 1 "},
          Way{"up", "q", "8 0 -1 "}, Way{"fire", "space", "16 0 0 "}}) {
        INFO(way.name);
        CHECK(with_key(player, way.letter, text) == way.printed);
        CHECK(with_key(player, way.name == "fire" ? "0" : way.name, text) == way.printed);
        CHECK(while_held(player, "{joystick " + way.name + "}", "{joystick}", text) == way.printed);
    }
    CHECK(with_key(player, "w", text) == "0 0 0 ");
    CHECK(with_key(player, "p", "NEW-CONTROLS . NEW-CONTROLS .") == "1 0 ");
    CHECK(player.act("NEW-CONTROLS .") == "0 ");
    CHECK(with_key(player, "p", "NEW-CONTROLS .") == "1 ");

    player.run("CHAR w KEY# JOY-UP CONTROL!");
    CHECK(with_key(player, "w", text) == "8 0 -1 ");
    CHECK(with_key(player, "q", text) == "0 0 0 ");
    CHECK(player.refuses("CHAR ? KEY# JOY-UP CONTROL!"));
    CHECK(player.refuses("5 JOY-FIRE2 CONTROL!"));
}

TEST_CASE("the two joysticks are read apart") {
    Player player("CONTROLS");
    player.act("JOYSTICKS-ON");
    CHECK(while_held(player, "{joystick left}{joystick2 up fire}", "{joystick}{joystick2}",
                     "1 JOYSTICK . 2 JOYSTICK . CONTROLS .") == "2 24 2 ");
    CHECK(player.act("5 REG@ $FA AND .") == "66 ");
}

TEST_CASE("KEY# and KEY-DOWN? agree with the matrix on every letter and digit") {
    Player player("CONTROLS");
    for (const char key : std::string_view("abcdefghijklmnopqrstuvwxyz0123456789")) {
        const int number = std::countr_zero(machine::keys_for_code(key));
        CHECK(with_key(player, {key},
                       fmt::format("{} KEY# . 40 0 DO I KEY-DOWN? IF I . THEN LOOP", int{key})) ==
              fmt::format("{0} {0} ", number));
    }
}

TEST_CASE("the manual's example flies its square and makes its sound") {
    const std::string page = read_text(project_root() / "docs/reference/games.md");
    const std::size_t start = page.find('\n', page.find("```forth"));
    Player player("CONTROLS");
    player.run(page.substr(start, page.find("```", start) - start));
    player.machine().record_sound();
    player.run("PLAY",
               "{wait 5}{press q}{press p}{wait 10}{release p}{release q}{hold space}{wait 20}{break}");
    CHECK(player.run("0 SPRITE-XY SWAP . .") == "160 110 ");
    CHECK(std::ranges::any_of(player.machine().take_sound(), [](auto sample) { return sample.left != 0; }));
}

TEST_CASE("RASTER follows the beam, and VSYNC comes below the picture") {
    Player player("RASTER");
    CHECK(player.act("VSYNC RASTER .") == "248 ");
    CHECK(player.act("VSYNC 0 BEGIN RASTER TUCK MAX SWAP 200 = UNTIL .") == "310 ");
}

}  // namespace vft::test
