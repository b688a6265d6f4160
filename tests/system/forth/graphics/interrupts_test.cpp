#include <fmt/core.h>

#include "runner/testing/testing.hpp"
#include "system/forth/kernel/booted.hpp"

namespace vft::test {
namespace {

// It counts its runs, and disturbs all that an interrupt word may: both register sets and both stacks.
constexpr std::string_view busy_word =
    "NEEDS INTERRUPTS VARIABLE (RUNS) : (BUSY) 1 (RUNS) +! 5 0 DO -1 I UM* 7 UM/MOD 2DROP LOOP {} ;\n"
    "' (BUSY) ISR-XT ! ISR-ON ISR-SYNC 0 (RUNS) !";
constexpr std::string_view next_meddling = "11 MMU7! 7 REG@ DROP";

void start_busy_word(runner::Session& session) {
    session.evaluate(fmt::format(fmt::runtime(busy_word), session.machine().is_next() ? next_meddling : ""));
}

void play(runner::Session& session, std::string_view script) {
    session.machine().input().play(machine::parse_input_script(script));
}

fs::path demo(const char* name) { return project_root() / "images" / "next" / "demo" / name; }

}  // namespace

TEST_CASE("an interrupt word runs once a frame through the whole suite, and changes no result") {
    for (const char* target : {"next", "dot", "microdrive"}) {
        const runner::Image image = built_image(target);
        for (const fs::path& file : runner::built_in_suite(image)) {
            // These have interrupt routines of their own.
            const std::string name = file.filename().string();
            if (name == "interrupts.f" || name == "mouse.f" || name.starts_with("es-") ||
                name.starts_with("acorn"))
                continue;
            INFO(std::string(target), ": ", name);
            runner::Session session(image, {.pedantic = true});
            start_busy_word(session);
            session.evaluate("(RUNS)");
            const std::uint16_t runs = session.stack().back();
            session.evaluate("DROP");
            const machine::Machine& machine = session.machine();
            const std::uint64_t uncounted = machine.frames() - machine.peek_word(runs);
            session.include(SourceFile::load(file));
            CHECK(session.evaluate("DECIMAL #TESTS @ 0> . #FAILURES ?").output == "-1 0 ");
            // File calls hold interrupts off, and a frame may fall in one.
            CHECK(machine.frames() - machine.peek_word(runs) - uncounted <= 2 + machine.frames() / 50);
        }
    }
}

TEST_CASE("an interrupt keeps the chosen Next register and the window's page, and maps Forth's memory") {
    runner::Session session(built_image("next"));
    start_busy_word(session);
    CHECK(session.evaluate("33 MMU7! : T $12 $243B P! 1FRAME $243B P@ MMU7@ ; 33 MMU7! T . .").output ==
          "33 18 ");

    // As NextZXOS does while it prints: a low stack, and another page at $C000.
    session.evaluate(
        "NEEDS ASSEMBLER VARIABLE SEEN : LOOK BASE @ SEEN ! ; ' LOOK ISR-XT !\n"
        "CODE AWAY DI LD()X SP| $6310 AA, LDX SP| $6360 NN, NEXTREG $56 P, 18 N, LDX HL| 0 NN, LD()HL SEEN "
        "AA,\n"
        "EI HALT DI NEXTREG $56 P, 0 N, LDX() SP| $6310 AA, LDHL() SEEN AA, PUSH HL| EI NEXT C;");
    CHECK(session.evaluate("AWAY .").output == "10 ");
}

TEST_CASE("under an interrupt word a counted loop is no wait for a key, and an endless one is") {
    runner::Session session(built_image("microdrive"));
    start_busy_word(session);
    session.evaluate(": COUNTED 400 0 DO 1FRAME ?TERMINAL DROP LOOP 1 . ; : ENDLESS BEGIN ?TERMINAL UNTIL ;");
    CHECK(session.evaluate("COUNTED").output == "1 ");
    CHECK(error_of([&] { session.evaluate("ENDLESS"); }).find("waits for a key") != std::string::npos);
}

TEST_CASE("forgetting the interrupt word or the library is safe on the Next") {
    runner::Session session(built_image("next"), {.pedantic = true});
    session.evaluate("MARKER ALL NEEDS INTERRUPTS MARKER MINE : W ; ' W ISR-XT ! ISR-ON MINE 1FRAME");
    CHECK(session.evaluate("ISR-XT @ ' NOOP = .").output == "-1 ");
    CHECK(session.evaluate("ALL HERE 2000 ERASE 2000 ALLOT 1FRAME 1FRAME 1 .").output == "1 ");
}

TEST_CASE("the mouse moves its pointer within the screen, and reports each event once") {
    for (const char* target : {"next", "dot"}) {
        INFO(std::string(target));
        runner::Session session(built_image(target), {.pedantic = true});
        session.evaluate(
            "NEEDS MOUSE : LOOK KEY DROP 20 0 DO 1FRAME LOOP MOUSE-XY SWAP . . ?MOUSE . MOUSE . ;");
        const auto after = [&](const std::string& steps) {
            play(session, "x" + steps);
            return session.evaluate("LOOK").output;
        };
        CHECK(after("") == "64 64 0 0 ");
        CHECK(after("{mouse 127 -20}{wait 2}{mouse 100 0}") == "44 291 0 0 ");
        const media::Picture picture = session.machine().picture();
        CHECK(picture.dot(2 * 291, 44 + 5) == 0);
        CHECK(picture.dot(2 * 293, 44 + 5) == 0xFFFFFF);
        CHECK(after("{mouse 100 -100}{buttons left}") == "0 319 -1 2 ");
        CHECK(after("{buttons right middle}") == "0 319 -1 517 ");
        CHECK(after("{buttons}{wheel -1}") == "0 319 -1 1296 ");
        CHECK(after("{wheel 2}") == "0 319 -1 4096 ");
        session.evaluate("0 MOUSE!");
        CHECK(session.machine().picture().dot(2 * 319, 0) != 0);
        CHECK(session.evaluate("NO-MOUSE NEEDS MOUSE BYE").ending == runner::Ending::left);
        CHECK(session.machine().registers().im == 1);
    }
}

TEST_CASE("the game scores when it is played, and ends when the balls are lost") {
    runner::Session session(built_image("next"), {.pedantic = true});
    play(session, "{press m}{press o}");  // held while the driver types, too
    session.include(SourceFile::load(demo("bricks.f")));
    CHECK(session.evaluate("BRICKS").output.find("Game over") != std::string::npos);
    CHECK(session.evaluate("BALLS . BAT . SCORE 0> . STANDING 96 < .").output == "0 0 -1 -1 ");
}

TEST_CASE("the demos draw") {
    runner::Session session(built_image("next"), {.pedantic = true});
    for (const char* name : {"rosette.f", "sunset.f", "sketch.f"})
        session.include(SourceFile::load(demo(name)));
    CHECK(session.evaluate("ROSETTE 96 256 POINT . 96 400 POINT .").output == "0 -1 ");
    session.evaluate("PICTURE");
    CHECK(session.machine().picture().pixel(128, 104) == 0xFFFF6D);
    play(session,
         "x{wait 30}{buttons left}{wait 2}{mouse 40 40}{wait 2}{buttons}{wait 2}{mouse 50 0}{wait 2}{break}");
    session.evaluate("KEY DROP SKETCH LAYER2");
    CHECK(session.machine().picture().pixel(50, 50) == 0);
    CHECK(session.machine().picture().pixel(100, 72) == 0xFFFFFF);
}

}  // namespace vft::test
