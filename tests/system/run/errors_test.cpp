#include "system/run/users.hpp"

namespace vft::test {

TEST_CASE("an undefined word is placed through nested files") {
    for (const std::string& target : booted_targets) {
        CAPTURE(target);
        const User user(target);
        user.save("main.f", "1 .\n\nINCLUDE good.f  INCLUDE bad.f 2 .\n");
        user.save("good.f", "\\ one\n\\ two\n");
        user.save("bad.f", "\\ é\r\n: X\r\n\tDUP SWPA ;\r\n");
        const Outcome outcome = user.run({"main.f"});
        CHECK(outcome.out == "1 ");
        CHECK(outcome.err ==
              "bad.f:3:6: error: 'SWPA' is undefined; did you mean 'SWAP'?\n"
              "\tDUP SWPA ;\n"
              "\t    ^~~~\n"
              "main.f:3:25: note: included from here\n"
              "INCLUDE good.f  INCLUDE bad.f 2 .\n"
              "                        ^~~~~\n");
        CHECK(outcome.status == 1);
    }
}

TEST_CASE("an error after a nested file is placed in the outer one") {
    const User user;
    user.save("main.f", "NEEDS VALUE\nNEEDS J  OOPS\n");
    CHECK(user.run({"main.f"}).err.starts_with("main.f:2:10: error: 'OOPS' is undefined"));
}

TEST_CASE("an error in a screen is placed as LIST would show it") {
    const Outcome outcome = User().run(
        {"-e", "CREATE T ,\" 1 OOPS\"  601 BLOCK B/BUF BLANK  T COUNT 601 BLOCK 66 + SWAP CMOVE UPDATE", "-e",
         "300 LOAD"});
    CHECK(outcome.err ==
          "screen 300:9:5: error: 'OOPS' is undefined\n  1 OOPS\n    ^~~~\n"
          "-e#2:1:5: note: loaded from here\n300 LOAD\n    ^~~~\n");
}

TEST_CASE("an error in a string is placed at its EVALUATE") {
    const Outcome outcome =
        User().run({"-e", "NEEDS S\" NEEDS EVALUATE\n: X S\" 1 OOPS\" EVALUATE ;\n  X 2 ."});
    CHECK(outcome.err.starts_with("-e:3:3: error: 'OOPS' is undefined"));
}

TEST_CASE("mistakes get advice") {
    const User user;
    CHECK(contains(user.run({"-e", "3 VALUE V"}).err, "put NEEDS VALUE before it"));
    CHECK(contains(user.run({"-e", ": F F ;"}).err, "see RECURSE"));
    CHECK(user.run({"-e", "\n: OPEN 1\n2"})
              .err.starts_with("-e:2:3: error: the definition of 'OPEN' has no ;"));
    CHECK(
        user.run({"-e", "INCLUDE no.f"}).err.starts_with("-e:1:9: error: 'no.f': File not found (error 43)"));
    CHECK(user.run({"-e", "NEEDS NO-SUCH-WORD"}).status == 1);
    user.save("euro.f", ".( €)");
    CHECK(user.run({"-e", "INCLUDE euro.f"})
              .err.starts_with("euro.f:1:4: error: '€' (U+20AC) has no Spectrum code"));
}

TEST_CASE("an error that the program catches is none") {
    const Outcome outcome = User().run({"-e",
                                        "NEEDS CATCH NEEDS THROW : X 1 . 19 ERROR ;\n"
                                        "' THROW ' (ABORT) >BODY !  -1 WARNING !  ' X CATCH . 2 ."});
    CHECK(outcome.out == "1 19 2 ");
    CHECK(outcome.status == 0);
}

TEST_CASE("a newcomer's slips get advice") {
    for (const auto& slip : std::vector<std::pair<std::string, std::string>>{
             {":SQ DUP * ;", "did you mean ': SQ'?"},
             {": SQ DUP *;", "did you mean '* ;'?"},
             {".\"hello\"", "did you mean '.\" hello\"'?"},
             {"(remark) 1 .", "a comment needs a blank"},
             {"1 ] 2", "the text ends while Forth is compiling"},
             {"0x1F", "is written $1F"},
             {"'A'", "CHAR A"},
             {"help dup", "put NEEDS help before it"},
             {"9 0 DO", "only inside a : definition"},
             {": T IF 1 ;", "may still be open"},
             {": T 1 THEN ;", "does not match"},
             {"NEEDS GRAPHIC", "no library has it; did you mean 'GRAPHICS'?"},
             {"NEEDS [IF]\n0 [IF]\n3", "an [IF] has no [THEN]"}}) {
        const Outcome outcome = User().run({"-e", slip.first});
        CHECK_MESSAGE(contains(outcome.err, slip.second), outcome.err);
        CHECK(outcome.status == 1);
    }
    CHECK(contains(User().run({"-e", "1", "PLAY"}).err, "put -e before it"));
}

TEST_CASE("an error is still one if its handler loads a file") {
    const Outcome outcome = User().run({"--dialect", "acornsoft", "-e", "20 CLOSE"});
    CHECK(outcome.out == "");
    CHECK(contains(outcome.err, "Parameter outside valid range (error 5)"));
}

TEST_CASE("a piped line is placed by its number, whatever is wrong with it") {
    const std::string blanks(90, ' ');
    const Outcome outcome = User().run({}, "\nOOPS\n.( é)\n" + blanks + "OOPS\n: X\n" + blanks + ";\n");
    for (const std::string place : {"2:1", "3:4", "4:91", "6:80"})
        CHECK_MESSAGE(contains(outcome.err, "<stdin>:" + place + ": error"), outcome.err);
}

}  // namespace vft::test
