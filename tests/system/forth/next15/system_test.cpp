// What next15's Forth suite cannot try from inside: the keyboard, streams, restarts and registers.
#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "support/support.hpp"

using namespace vft;
using namespace vft::test;

namespace {

Outcome run_next15(std::vector<std::string> arguments, const fs::path& folder = {},
                   std::string_view typed = "") {
    arguments.insert(arguments.begin(),
                     {"run", "--image", path_to_utf8(project_root() / "images" / "next15")});
    return run_vft(std::move(arguments), folder, typed);
}

std::string with_keys(const std::string& keys, const std::string& forth) {
    return run_next15({"--keys", keys, "-e", forth}).out;
}

std::string at_the_prompt(std::string_view typed) { return run_next15({}, {}, typed).out; }

}  // namespace

TEST_CASE("its suite passes") {
    const Outcome outcome = run_vft({"test", "--image", "images/next15"});
    CHECK_MESSAGE(outcome.status == 0, outcome.out, outcome.err);
}

TEST_CASE("every word that its page lists is defined") {
    const std::string page = read_text(project_root() / "docs/reference/next15.md");
    const std::size_t start = page.find("```text\n") + 8;
    std::string source = ": CHECK  -FIND IF 2DROP ELSE HERE COUNT TYPE SPACE ENDIF ;\n";
    const auto names = split_words(std::string_view(page).substr(start, page.find("```", start) - start));
    for (const auto name : names) source += fmt::format("CHECK {}\n", name);
    CHECK(contains(page, fmt::format("These {} words", names.size())));
    CHECK(run_next15({"-e", source + "CHECK NO-SUCH-WORD"}).out == "NO-SUCH-WORD ");
}

TEST_CASE("KEY decodes the symbol keys") {
    CHECK(with_keys("a{226}{199}{200}{201}", ": K KEY ; K K K K K . . . . .").ends_with("6 32 32 126 97 "));
}

TEST_CASE("ACCEPT, EXPECT and QUERY read a line") {
    CHECK(with_keys("abc\n", "PAD 9 ACCEPT . PAD 3 + C@ . SPAN ?").ends_with("3 0 3 "));
    CHECK(with_keys("abcd", "PAD 2 EXPECT SPAN ? PAD 2 TYPE").ends_with("2 ab"));
    CHECK(with_keys("6 7 *\n", ": ASK QUERY TIB @ 5 TYPE IN ? ; ASK").ends_with("6 7 *0 "));
}

TEST_CASE("INKEY, -ACCEPT and a negative LOAD read a stream") {
    const ScratchFolder folder;
    write_file(folder.path() / "in.txt", "xline one\r: SIX\r\n 6 ;\nSIX DL @ + . ;S 1 .\r2 .\r3 . ;S\r");
    const Outcome outcome =
        run_next15({"--open", "5=i>in.txt", "-e",
                    ": GO 5 SELECT INKEY PAD 80 -ACCEPT VIDEO PAD SWAP TYPE . ; GO -5 LOAD 9 . -5 LOAD 8 ."},
                   folder.path());
    CHECK_MESSAGE(outcome.out == "line one120 11 9 2 3 8 ", outcome.err);
}

TEST_CASE("QUIT keeps the stack, and ABORT empties it and prints the banner") {
    CHECK(contains(at_the_prompt("41 QUIT\n1+ .\n"), "42"));
    const std::string out = at_the_prompt("HEX 1 2 ABORT\nSP@ S0 @ - 10 + 0 .R 40 EMIT\n");
    CHECK(contains(out, "vForth 1.5"));
    CHECK(contains(out, "10("));
}

TEST_CASE("WARM keeps words and drops buffers, and COLD forgets words") {
    CHECK(contains(at_the_prompt(": KEPT 70 ;\n65 20 BLOCK C! UPDATE WARM\nKEPT 20 BLOCK C@ + .\n"), "102"));
    CHECK(contains(at_the_prompt(": LOST ;\nCOLD\n-FIND LOST 77 + .\n"), "77"));
}

TEST_CASE("BYE saves the changed blocks, and BASIC does not") {
    const ScratchFolder folder;
    fs::copy_file(project_root() / "images" / "next15" / "!Blocks.bin", folder.path() / "mine.bin");
    const auto run = [&](const char* forth) {
        return run_next15({"--blocks", "mine.bin", "-e", forth}, folder.path());
    };
    CHECK(run("65 20 BLOCK C! UPDATE BYE 1 .").out.empty());
    CHECK(run("66 20 BLOCK C! UPDATE 0 BASIC 1 .").out.empty());
    CHECK(run("20 BLOCK C@ .").out == "65 ");
}

TEST_CASE("Forth leaves the alternate registers alone, and does not need IX") {
    // MARK is exx, ld bc,1, ld de,2, ld hl,3, exx, ld ix,0. MARKS is exx, push bc, push de, push hl, exx.
    const Outcome outcome = run_next15({"-e", R"(HEX
        CREATE MARK  D9 C, 01 C, 1 , 11 C, 2 , 21 C, 3 , D9 C, 21DD , 0 ,  C3 C, (NEXT) , SMUDGE
        CREATE MARKS  D9 C, C5 C, D5 C, E5 C, D9 C,  C3 C, (NEXT) , SMUDGE  DECIMAL
        MARK  : WORK  0 9 1 DO I 300 7 */ + 3 MAX LOOP  DUP 0 <# #S #> PAD SWAP CMOVE ;  WORK  MARKS . . . .)"});
    CHECK(outcome.out == "3 2 1 1539 ");
}

TEST_CASE("vft timing sets its inner interpreter beside the direct-threaded one") {
    const Outcome outcome = run_vft({"timing", "--image", "images/next15", "--against", "images/next"});
    CHECK_MESSAGE(outcome.status == 0, outcome.err);
    const auto words = split_words(outcome.out);
    const auto next = std::ranges::find(words, "NEXT");
    REQUIRE(words.end() - next > 4);
    CHECK(next[1] == "62");
    CHECK(next[4] == "38");
}
