// What ES-FORTH's Forth suite cannot try from inside: loading, keys, restarts, streams and the picture.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/text/text.hpp"
#include "machine/host/input_script.hpp"
#include "system/forth/kernel/booted.hpp"

namespace vft::test {
namespace {

runner::SessionOptions es_options(std::string_view keys = "") {
    runner::SessionOptions options;
    options.dialect = "es";
    options.keys = machine::parse_input_script(keys);
    options.pedantic = true;
    return options;
}

std::string es_prints(std::string_view text, std::string_view keys = "") {
    return runner::Session(built_image("next"), es_options(keys)).evaluate(text).output;
}

Outcome at_es_prompt(std::string_view lines) { return run_vft({"run", "--dialect", "es"}, {}, lines); }

// The names in the page's text blocks.
std::vector<std::string> es_glossary(const std::string& page) {
    constexpr std::string_view opening = "```text\n";
    std::vector<std::string> names;
    for (std::size_t at = page.find(opening); at != std::string::npos; at = page.find(opening, at)) {
        at += opening.size();
        const std::string_view block = std::string_view(page).substr(at, page.find("\n```", at) - at);
        for (const std::string_view name : split_words(block)) names.emplace_back(name);
    }
    return names;
}

// The colour at a place of the Atari's 320 by 192.
std::uint32_t atari_dot(const media::Picture& picture, int x, int y) {
    return picture.dot(2 * x, media::Picture::paper_top + y);
}

int run_of_colour(const media::Picture& picture, int x, int y) {
    int length = 1;
    while (x + length < 320 && atari_dot(picture, x + length, y) == atari_dot(picture, x, y)) ++length;
    return length;
}

constexpr std::uint32_t es_white = 0xFFFFFF;

}  // namespace

TEST_CASE("it loads silently, in any base and after other libraries, and leaves room") {
    const Outcome outcome =
        run_vft({"run", "-e",
                 "NEEDS WHERE NEEDS RND NEEDS J HEX NEEDS ES-FORTH BASE @ DECIMAL . 1 1 = . FREE 8000 > ."});
    CHECK(outcome.out == "16 1 1 ");
    CHECK(outcome.err == "");
    CHECK(run_vft({"run", "-t", "dot", "--pedantic", "--dialect", "es", "-e", "7 GRAPHICS 0 0= . BYE"})
              .status == 0);
}

TEST_CASE("it does not start to load where it would not fit") {
    const Outcome outcome = run_vft({"run"}, {}, "12000 ALLOT NEEDS ES-FORTH\n1 1 = .\n");
    CHECK(contains(outcome.err, "Dictionary full"));
    CHECK(contains(outcome.out, "-1 ok"));
}

TEST_CASE("every working word on its page is defined, and is in a test") {
    const std::string page = read_text(project_root() / "docs/reference/es-forth.md");
    const std::vector<std::string> names = es_glossary(page);
    CHECK(contains(page, fmt::format("**{} work**", names.size())));

    std::string tests = read_text(project_root() / "tests/system/forth/es_forth/es_forth_test.cpp");
    for (const char* part : {"words", "compiler", "files", "screen", "players"})
        tests += read_text(project_root() / fmt::format("targets/next/test/es-forth-{}.f", part));
    // A name may also touch the quote or the \n that ends a string.
    std::string unquoted = tests;
    std::replace_if(
        unquoted.begin(), unquoted.end(), [](char c) { return c == '"' || c == '\\'; }, ' ');
    tests += unquoted;
    const std::vector<std::string_view> words = split_words(tests);
    const std::set<std::string_view> tested(words.begin(), words.end());

    std::string source = ": CHECK  -FIND IF DROP DROP ELSE HERE COUNT TYPE SPACE ENDIF ;\n";
    for (const std::string& name : names) {
        CHECK_MESSAGE(tested.contains(name), name);
        source += fmt::format("CHECK {}\n", name);
    }
    CHECK(es_prints(source) == "");
}

TEST_CASE("a word that is tied to the Atari says so") {
    CHECK(contains(error_of([] { es_prints("0 0 0 58454 CALL"); }), "'CALL' is tied to the 6502"));
}

TEST_CASE("the keyboard words") {
    CHECK(es_prints("KEY .", "a") == "97 ");
    CHECK(es_prints("HEX INPUT DECIMAL .", "-1F\n") == "-1F -31 ");
    CHECK(contains(error_of([] { es_prints("INPUT", "x\n"); }), "undefined"));
    CHECK(es_prints("PAD 9 EXPECT PAD 1+ @ .", "ab\n") == "ab 98 ");
    CHECK(contains(at_es_prompt(": T QUERY INTERPRET 1+ . ; T\n6 7 *\n").out, "43 "));
    CHECK(es_prints("K: 4 0 1 OPEN 1 GET . 1 GET . 0 GET .", "a\nb") == "97 155 b98 ");
    CHECK(es_prints("0 PAD 9 GET-RECORD . PAD 2+ C@ .", "ab\n") == "ab 3 155 ");
    CHECK(es_prints(": T BEGIN ?TERMINAL -DUP UNTIL . ; T", "{break}") == "1 ");
}

TEST_CASE("the stick is the Kempston joystick, and the paddles are the mouse") {
    const std::string stick = "2 WAIT 0 STICK . 4 STICK . 0 STRIG . 1 STICK .";
    CHECK(es_prints(stick, "{joystick up right fire}") == "6 1 0 15 ");
    CHECK(es_prints(stick, "{joystick left}") == "11 6 1 15 ");
    CHECK(es_prints("2 WAIT 0 PTRIG . 1 PTRIG .", "{buttons left}") == "0 1 ");
    CHECK(es_prints("0 PADDLE 1 PADDLE 9 WAIT 1 PADDLE - . 0 PADDLE SWAP - 17 - ABS 2 < .",
                    "{wait 5}{mouse 20 0}") == "0 1 ");
}

TEST_CASE("restarts stay in the dialect") {
    CHECK(contains(at_es_prompt("5 HEX ABORT\n1 1 = . BASE ? SP@ S0 @ - .\n").out, "1 10 0 ok"));
    CHECK(contains(at_es_prompt("5 QUIT 6\n. 1 1 = .\n").out, "5 1 ok"));
    CHECK(es_prints(": MINE . R> DROP R> DROP ; ' MINE CFA ' (ABORT) ! -1 WARNING ! 7 ERROR") == "7 ");
    CHECK(contains(at_es_prompt("FREE CONSTANT WAS 7 GRAPHICS USER-CHAR COLD\n-FIND WAS . 1 1 = .\n").out,
                   "0 1 ok"));
    CHECK(contains(at_es_prompt("FORGET MBASE FREE PAD ! COLD\nFREE PAD @ - .\n").out, "\n0 ok"));
}

TEST_CASE("WHERE shows the word at which a screen failed") {
    CHECK(contains(at_es_prompt("200 CLEAR\n9 P 1 OOPS 3\n200 LOAD\nWHERE\n").out,
                   "SCR # 200 \n  9 1 OOPS 3\n         ^"));
}

TEST_CASE("the printer is stream 3") {
    const ScratchFolder folder;
    const Outcome outcome =
        run_vft({"run", "--dialect", "es", "--open", "3=o>paper.txt", "-e", "200 CLEAR 0 P hello", "-e",
                 "200 LLIST P: 8 0 1 OPEN 1 IOCB 42 . CR 0 IOCB 7 ."},
                folder.path());
    CHECK(outcome.out == "7 ");
    const std::string paper = read_text(folder.path() / "paper.txt");
    CHECK(contains(paper, "  0 hello\r"));
    CHECK(paper.ends_with("42 \r"));
}

TEST_CASE("dots, characters and players have the Atari's places and sizes") {
    runner::Session session(built_image("next"), es_options());
    const auto after = [&](std::string_view text) {
        session.evaluate(text);
        return session.machine().picture();
    };
    media::Picture picture = after("19 GRAPHICS 0 0 14 SETCOLOR 1 COLOR 2 23 PLOT");
    CHECK(atari_dot(picture, 16, 191) == es_white);
    CHECK(run_of_colour(picture, 16, 184) == 8);
    CHECK(atari_dot(picture, 16, 183) == 0);

    picture = after("USER-CHAR 0 0 0 0 0 0 0 240 1 DEF-CHAR 2 GRAPHICS 0 0 14 SETCOLOR 33 COLOR 1 1 PLOT");
    CHECK(atari_dot(picture, 16, 17) == es_white);
    CHECK(run_of_colour(picture, 16, 16) == 8);
    CHECK(atari_dot(picture, 16, 18) == 0);

    picture =
        after("23 GRAPHICS 1 PM-GRAPHICS 0 0 14 PCOL 255 1 0 PLOAD 0 58 42 PPLOT 3 1 0 MLOAD 0 48 32 MPLOT");
    CHECK(atari_dot(picture, 20, 10) == es_white);
    CHECK(run_of_colour(picture, 20, 10) == 16);
    CHECK(run_of_colour(picture, 0, 0) == 4);
    picture = after("0 3 PSIZE 0 1 MSIZE");
    CHECK(run_of_colour(picture, 20, 10) == 64);
    CHECK(run_of_colour(picture, 0, 0) == 8);
    CHECK(atari_dot(after("0 CLRP"), 20, 10) == 0);
}

TEST_CASE("the rocket leaves the hills, and its missile flies") {
    runner::Session session(built_image("next"), es_options());
    CHECK(session.evaluate("INCLUDE demo/es-rocket.f LAUNCH").output == "The rocket is at 100 34 \n");
    const media::Picture picture = session.machine().picture();
    const std::uint32_t sky = atari_dot(picture, 0, 0);
    const std::uint32_t rocket = atari_dot(picture, 110, 36);
    CHECK(std::set{sky, rocket, atari_dot(picture, 0, 159), atari_dot(picture, 272, 24)}.size() == 4);
    CHECK(atari_dot(picture, 200, 42) == rocket);
    CHECK(atari_dot(picture, 38, 108) == sky);
}

TEST_CASE("a program in the dialect becomes an app") {
    const ScratchFolder folder;
    write_file(
        folder.path() / "one.f",
        std::string_view("5 VARIABLE V : GO 7 GRAPHICS 3 COLOR 1 1 PLOT 1 1 LOCATE . V ? 1 1 = . BYE ;"));
    for (const char* name : {"one.nex", "one.dot"}) {
        CHECK(
            run_vft({"app", "one.f", "--dialect", "es", "--main", "GO", "-o", name}, folder.path()).status ==
            0);
    }
    CHECK(contains(run_vft({"run", "one.nex"}, folder.path()).out, "3 5 1 "));
}

}  // namespace vft::test
