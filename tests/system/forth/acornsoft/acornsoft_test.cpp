// Acornsoft FORTH: its own suite, and what that cannot try from inside.
#include <set>

#include "base/text/text.hpp"
#include "system/forth/kernel/booted.hpp"

namespace vft::test {
namespace {

struct Acorn {
    explicit Acorn(const std::string& keys = "") : session(built_image("next"), options_with(keys)) {}

    static runner::SessionOptions options_with(const std::string& keys) {
        runner::SessionOptions options;
        options.dialect = "acornsoft";
        options.keys = machine::parse_input_script(keys);
        options.pedantic = true;
        return options;
    }

    std::string prints(std::string_view text) { return session.evaluate(text).output; }
    std::string fails(std::string_view text) {
        return error_of([&] { session.evaluate(text); });
    }

    runner::Session session;
};

// The words of the first code block after a heading.
std::vector<std::string_view> words_under(std::string_view page, std::string_view heading) {
    const std::size_t start = page.find("```", page.find(heading)) + 3;
    return split_words(page.substr(start, page.find("```", start) - start));
}

}  // namespace

TEST_CASE("the dialect's suite passes") {
    const Outcome outcome = run_vft({"test", "--dialect", "acornsoft", "--pedantic"});
    CHECK_MESSAGE(outcome.status == 0, outcome.out, outcome.err);
    CHECK(contains(outcome.out, "sound.f"));
}

TEST_CASE("each word that the page lists is named in a test") {
    std::string tests = "(WARM) COLD ESCAPE QUIT R0 RP! START WARM";  // those of this file
    for (const auto& file : fs::directory_iterator(project_root() / "targets/next/dialects/acornsoft/test")) {
        tests += "\n" + read_text(file.path());
    }
    std::set<std::string_view> named;
    for (const std::string_view token : split_words(tests)) {
        named.insert(token);
        if (token.ends_with('"')) named.insert(token.substr(0, token.size() - 1));
    }
    const std::string page = read_text(project_root() / "docs/reference/acornsoft.md");
    const auto working = words_under(page, "### Working");
    const auto tied = words_under(page, "### Tied");
    CHECK(working.size() == 281);
    CHECK(tied.size() == 21);
    for (const auto& words : {working, tied}) {
        for (const std::string_view word : words) CHECK_MESSAGE(named.contains(word), word);
    }
}

TEST_CASE("loading prints nothing and leaves room") {
    runner::Session session(built_image("next"));
    CHECK(session.converse("keys", 1, "NEEDS ACORNSOFT").output.find("defined") == std::string::npos);
    CHECK(session.free_bytes() > 12000);
    const std::string parts = "7 MODE EDITOR FORTH 0 CLOSE ?TAB DROP 1 0 0 0 SOUND";
    CHECK(session.converse("keys", 2, parts).output.find("MSG") == std::string::npos);
    CHECK(session.free_bytes() > 3500);
}

TEST_CASE_FIXTURE(Acorn, "errors name their cause, and leave the dialect in charge") {
    CHECK(contains(fails("HEX 1 0 /"), "Division by zero (error 11)"));
    CHECK(contains(fails("OOPS"), "'OOPS' is undefined"));
    CHECK(contains(fails(": X OSCLI ; X"), "OSCLI needs a BBC Micro's 6502 or operating system"));
    CHECK(contains(fails("NEEDS NO-SUCH-WORD"), "not found"));
    CHECK(contains(fails("1 2 (ABORT)"), "aborted"));
    CHECK(prints("DEPTH . BASE ? 1 2 < .") == "0 10 1 ");
}

TEST_CASE_FIXTURE(Acorn, "an error goes through the MESSAGE and ABORT vectors") {
    prints("VARIABLE SEEN  : NOTE SEEN ! ;  : LAST-RITES 100 SEEN +! (ABORT) ;");
    prints("ASSIGN MESSAGE TO-DO NOTE  ASSIGN ABORT TO-DO LAST-RITES");
    CHECK(contains(fails("30 ERROR"), "error 30"));
    CHECK(prints("SEEN ?  -1 WARNING !") == "130 ");
    CHECK(contains(fails("31 ERROR"), "error 31"));
    CHECK(prints("SEEN ?") == "230 ");
}

TEST_CASE_FIXTURE(Acorn, "the restarts keep what they should") {
    prints(": KEPT 7 ;  5 HEX QUIT");
    CHECK(prints("DEPTH . BASE @ DEC. (WARM)") == "1 16 ");
    CHECK(contains(prints("DEPTH . BASE ? WARM"), "1 10 "));
    CHECK(prints(": EMPTIED RP! RP@ 1- R0 @ = . QUIT ;  DEPTH . KEPT . EMPTIED") == "0 7 1 ");
    for (const std::string restart : {"COLD", "START"}) {
        prints(": GONE ;  5 MODE  1 -15 0 -1 SOUND  ASSIGN EMIT TO-DO DROP  " + restart);
        CHECK(prints("FIND GONE . FIND KEPT . 1 2 < . 112 REG@ .") == "0 0 1 0 ");
    }
    CHECK(prints("ESCAPE 1 .") == "\nEscape");
}

TEST_CASE("keys are read as the BBC Micro numbers them, and BREAK is ESCAPE") {
    Acorn acorn("{delete}z{wait 300}{press left}{wait 20}{release left}{wait 20}{break}");
    CHECK(acorn.prints("(KEY) . 100 ?KEY .") == "127 122 ");
    CHECK(acorn.prints(": LEFT BEGIN -26 ?KEY UNTIL  -1 ?KEY . -122 ?KEY . ; LEFT") == "-1 0 ");
    CHECK(acorn.prints(": STARS BEGIN 42 EMIT AGAIN ; STARS").ends_with("*\nEscape"));
}

TEST_CASE_FIXTURE(Acorn, "the demo's ball moves over its court") {
    constexpr std::uint32_t white = 0xFFFFFF;
    const auto colour_at = [this](int x, int y) {
        return session.machine().picture().dot(x / 2, 255 - y / 4);
    };
    prints("INCLUDE demo/acorn-rally.f  10 RALLY");
    CHECK(colour_at(256 + 16, 616 - 16) == white);
    prints("BALL FLY FLY FLY BALL");
    CHECK(colour_at(256 + 16, 616 - 16) == 0);
    CHECK(colour_at(304 + 16, 652 - 16) == white);
    CHECK(colour_at(640, 100) == 0xFF0000);
    CHECK(colour_at(1216, 500) == 0xFFFF00);
}

TEST_CASE("a standalone program holds the parts that it uses") {
    const ScratchFolder folder;
    write_file(folder.path() / "a.f",
               std::string_view(": MAIN 5 MODE 69 0 0 PLOT 1 -15 9 1 SOUND 2 3 < . ;"));
    const Outcome made =
        run_vft({"app", "--dialect", "acornsoft", "a.f", "--main", "MAIN", "-o", "a"}, folder.path());
    REQUIRE_MESSAGE(made.status == 0, made.err);
    const Outcome ran = run_vft({"run", "a", "--pedantic"}, folder.path());
    CHECK(ran.status == 0);
    CHECK(trim(ran.out) == "1");
}

}  // namespace vft::test
