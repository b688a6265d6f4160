#include "system/run/users.hpp"

namespace vft::test {

TEST_CASE("a wrong test exits 1, with its place and both results") {
    for (const std::string& target : booted_targets) {
        CAPTURE(target);
        const User user(target);
        user.save("good.f", "T{ 1 2 + -> 3 }T T{ -> }T");
        user.save("bad.f", "T{ 1 -> 1 }T\n  T{ 1 -2 -> 1 3 }T\nT{ 1 -> }T");
        CHECK(user.vft("test", {"good.f"}).status == 0);
        const Outcome outcome = user.vft("test", {"good.f", "bad.f", "--junit", "out/junit.xml"});
        CHECK(outcome.status == 1);
        CHECK(outcome.out ==
              "ok   good.f: 2 passed\nFAIL bad.f: 1 passed, 2 failed\n5 tests in 2 files: 2 failed\n");
        CHECK(contains(outcome.err, "bad.f:2:3: error: test failed: expected 1 3, got 1 -2"));
        CHECK(contains(outcome.err, "bad.f:3:1: error: test failed: expected nothing, got 1"));
        CHECK(contains(read_text(user.folder() / "out/junit.xml"),
                       R"(<testsuites tests="5" failures="2" errors="0">)"));
    }
}

TEST_CASE("tests that do not reach their end never pass") {
    const User user;
    for (const auto& [text, status] :
         std::vector<std::pair<std::string, int>>{{"", 1},
                                                  {"T{ -> }T T{ 1 -> 1", 1},
                                                  {"T{ -> }T OOPS", 1},
                                                  {"T{ -> }T QUIT\nT{ -> }T", 1},
                                                  {"T{ -> }T BYE\nT{ -> }T", 1},
                                                  {"T{ -> }T 0 EXECUTE", 3},
                                                  {"T{ -> }T : X BEGIN AGAIN ; X", 3}}) {
        user.save("a.f", text);
        const Outcome outcome = user.vft("test", {"a.f", "--max-tstates", "9000000"});
        CAPTURE(outcome.err);
        CHECK(outcome.status == status);
    }
}

TEST_CASE("a file without a test is not called ok") {
    const User user;
    user.save("a.f", ": X ;");
    CHECK(user.vft("test", {"a.f"}).out.starts_with("--   a.f: no tests\n"));
}

TEST_CASE("a failure with a huge stack is told in short") {
    const User user;
    user.save("a.f", ": MANY 1000 0 DO 7 LOOP ; T{ -> MANY }T");
    CHECK(contains(user.vft("test", {"a.f"}).err, " 7 7 and 936 more, got nothing"));
}

TEST_CASE("a folder's tests are found under every ending that Forth sources have") {
    const User user;
    for (const std::string ending : {"f", "fs", "fr", "fth", "4th"})
        user.save("t/a." + ending, "T{ 1 -> 1 }T");
    CHECK(contains(user.vft("test", {"t"}).out, "5 tests in 5 files"));
}

TEST_CASE("each test file has a fresh boot") {
    const User user;
    user.save("tests/a.f", ": MINE ; HEX T{ A -> #10 }T");
    user.save("tests/b.f", "T{ -FIND MINE BASE @ -> 0 #10 }T");
    CHECK(user.vft("test", {"tests"}).status == 0);
}

TEST_CASE("coverage lists the user's words that never ran") {
    const User user;
    user.save("game.f",
              "VARIABLE SCORE\n: USED 1 SCORE +! ;\n: UNUSED USED ;\n: RARE ;\n: PICKY IF RARE THEN "
              ";\nVARIABLE LAST");
    user.save("a.f", "INCLUDE game.f T{ USED 0 PICKY -> }T");
    CHECK(user.vft("test", {"a.f", "--coverage"}).out ==
          "ok   a.f: 1 passed\nNever run:\n  UNUSED               game.f:3\n  RARE                 game.f:4\n"
          "Coverage: 4 of 6 words ran\n1 test in 1 file: all passed\n");
}

TEST_CASE("coverage counts machine code that other machine code calls") {
    const User user;
    // ret; and call HELPER, jp (ix)
    user.save("a.f", "CODE HELPER $C9 C, SMUDGE\nCODE USES $CD C, ' HELPER , $E9DD , SMUDGE\nT{ USES -> }T");
    CHECK(contains(user.vft("test", {"a.f", "--coverage"}).out, "Coverage: 2 of 2 words ran"));
}

TEST_CASE("coverage takes in the words that a manifest compiles into the kernel") {
    const User user;
    user.save("manifest.json", R"({"name": "mine", "extends": "next", "kernel": {"words": ["fast.f"]}})");
    user.save("fast.f", ": USED ( -- n ) 1 ;\n: SPARE ( -- n ) 2 ;\n");
    user.save("a.f", "T{ USED -> 1 }T");
    const Outcome outcome = run_vft({"test", "a.f", "--coverage"}, user.folder());
    CHECK_MESSAGE(contains(outcome.out, "Never run:\n  SPARE                kernel\nCoverage: 1 of 2"),
                  outcome.out, outcome.err);
}

}  // namespace vft::test
