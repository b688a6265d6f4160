// What the Forth suite cannot try from inside: failing tests, errors that reach the prompt, and typing.
#include "system/forth/kernel/booted.hpp"

namespace vft::test {
namespace {

// Types the lines at the prompt.
Outcome typed(const std::string& lines, const std::string& target = "next") {
    return run_vft({"run", "-t", target}, {}, lines);
}

}  // namespace

TEST_CASE("TESTING reports each wrong test with its line, and counts them") {
    const std::string out =
        typed("NEEDS TESTING\nT{ 1 2 -> 3 2 }T\nT{ 1 -> }T\nT{ -> 1 }T\nT{ 1 -> 1 }T .TESTS DEPTH .\n").out;
    CHECK(contains(out, "T{ 1 2 -> 3 2 }T\nIncorrect result."));
    CHECK(contains(out, "T{ 1 -> }T\nWrong number"));
    CHECK(contains(out, "T{ -> 1 }T\nWrong number"));
    CHECK(contains(out, "4 tests, 3 failed\n0 ok"));
}

TEST_CASE("WHERE shows the word at which a screen failed") {
    for (const char* target : both_cpus) {
        const Outcome outcome = typed(
            "NEEDS WHERE NEEDS SCRATCH NEEDS S\"\nS\" 1 OOPS 3\" 9 SCRATCH PUT-LINE SCRATCH LOAD\nWHERE\n",
            target);
        CHECK(contains(outcome.out, "Screen# 700 \n  9 1 OOPS 3\n      ^"));
    }
}

TEST_CASE("WHERE shows the word at which a file failed") {
    const ScratchFolder folder;
    write_file(folder.path() / "bad.f", std::string_view("1 2\n3 OOPS 4\n5\n"));
    const Outcome outcome = run_vft({"run"}, folder.path(), "NEEDS WHERE\nINCLUDE bad.f\nWHERE\n");
    CHECK(contains(outcome.out, "Included file\n    3 OOPS 4\n      ^"));
}

TEST_CASE("WHERE with nothing to show leaves the current screen alone") {
    CHECK(contains(typed("NEEDS WHERE 300 SCR !\nWHERE\nSCR ?\n").out, "300 ok"));
}

TEST_CASE("CATCH passes the kernel's errors on to the prompt, and CATCH-ALL does not") {
    const Outcome outcome = typed("NEEDS CATCH-ALL : T 0 BLOCK ;\n' T CATCH-ALL .\n' T CATCH 77 .\n");
    CHECK(contains(outcome.out, "6 ok"));
    CHECK(!contains(outcome.out, "77"));
    CHECK(contains(outcome.err, "<stdin>:3:"));
}

TEST_CASE("an ABORT that has been caught is no failure") {
    const Outcome outcome = run_vft({"run", "-e", "NEEDS CATCH-ALL ' ABORT CATCH-ALL . QUIT"});
    CHECK(outcome.out == "-1 ");
    CHECK(outcome.status == 0);
}

TEST_CASE("errors are reported again after a QUIT out of CATCH-ALL") {
    for (const char* target : both_cpus) {
        const Outcome outcome = typed("NEEDS FAILS\"\nFAILS\" QUIT\"\nOOPS\nWARNING ?\n", target);
        CHECK(contains(outcome.err, "'OOPS' is undefined"));
        CHECK(contains(outcome.out, "1 ok"));
    }
}

// The line is short, so that the return stack does not reach it first.
TEST_CASE("EVALUATE refuses to nest past the end of the return stack") {
    for (const char* target : both_cpus) {
        const std::string words = R"(NEEDS EVALUATE NEEDS S" NEEDS CATCH-ALL : E S" E" EVALUATE ;)";
        CHECK(contains(typed(words + "\n' E\nCATCH-ALL\n.\n", target).out, "36 ok"));
        CHECK(contains(run_vft({"run", "-t", target, "-e", words + " E"}).err, "-e:1:"));
    }
}

TEST_CASE("the prompt works after an error inside EVALUATE or CATCH") {
    const Outcome outcome = typed(
        "NEEDS EVALUATE NEEDS S\" NEEDS CATCH\nS\" 1 OOPS\" ' EVALUATE CATCH\nTIB @ S0 @ - . HANDLER ? "
        "SOURCE-ID ?\n");
    CHECK(contains(outcome.err, "'OOPS' is undefined"));
    CHECK(contains(outcome.out, "0 0 0 ok"));
}

TEST_CASE("ABORT\" prints its text, empties the stack and goes back to decimal") {
    const Outcome outcome =
        typed("NEEDS ABORT\" NEEDS DEPTH : T ABORT\" oops\" ;\n1 2 HEX 1 T 7 .\nDEPTH . BASE ?\n");
    CHECK(contains(outcome.out, "oops\n0 10 ok"));
}

TEST_CASE("a THROW that nothing catches is an error, or an ABORT if negative") {
    const Outcome outcome = typed("NEEDS THROW\n13 THROW\n-4 THROW\n");
    CHECK(contains(outcome.err, "Division by zero"));
    CHECK(contains(outcome.out, "Exception -4"));
}

TEST_CASE("QUIT and WARM keep the dictionary, and COLD does not") {
    for (const char* target : both_cpus) {
        const Outcome outcome = typed(": KEPT 77 . ; 5 QUIT 6\n. WARM\nKEPT\nCOLD\nKEPT\n", target);
        CHECK(contains(outcome.out, "5 "));
        CHECK(contains(outcome.out, "77 ok"));
        CHECK(contains(outcome.err, "'KEPT' is undefined"));
    }
}

TEST_CASE("ACCEPT and EXPECT read typed lines") {
    const Outcome outcome = run_vft({"run", "--keys", "abx{DELETE}c{ENTER}1234", "-e",
                                     "NEEDS EXPECT PAD 9 ACCEPT CR PAD SWAP TYPE CR PAD 4 EXPECT CR SPAN ?"});
    CHECK(contains(outcome.out, "\nabc\n"));
    CHECK(contains(outcome.out, "\n4 "));
}

TEST_CASE("numbers are still read after floating point has been forgotten while it was on") {
    const Outcome outcome = typed(
        "MARKER GONE NEEDS FLOATING FLOATING GONE\nHERE 4000 ERASE 1.5 D.\n"
        "NEEDS FLOATING FLOATING COLD\nHERE 4000 ERASE 2.5 D.\n");
    CHECK(contains(outcome.out, "15 ok"));
    CHECK(contains(outcome.out, "25 ok"));
}

}  // namespace vft::test
