#include "run/users.hpp"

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

TEST_CASE("a wild program ends in a message that names the word and the line") {
    struct Wild {
        std::string body;
        int status;
        std::string cause;
    };
    const std::vector<Wild> programs{
        {"BEGIN DROP AGAIN", 1, "the stack is empty"},
        {"BEGIN 1 AGAIN", 1, "the stack is full"},
        {"BEGIN 0 , AGAIN", 1, "Dictionary full"},
        {"BEGIN -100 HP +! 200 SKIP-HP-PAGE 300 HP +! AGAIN", 1, "Heap full"},
        {"[ SMUDGE ] WILD [ SMUDGE ]", 3, "runaway recursion"},
        {"BEGIN 0 >R AGAIN", 3, ""},
        {"$C800 EXECUTE 1 .", 3, "empty memory"},
        {"0 EXECUTE 1 .", 3, "$0000"},
        {"BEGIN AGAIN", 3, "ran out of T-states"},
        {"KEY DROP", 3, "waits for a key that will never come"},
        {"ABORT", 1, "aborted"},
    };
    for (const Wild& wild : programs) {
        CAPTURE(wild.body);
        const User user;
        user.save("wild.f", ": WILD " + wild.body + " ;\n: OUTER WILD 2 . ;\n\n  OUTER\n");
        const Outcome outcome = user.run({"wild.f", "--max-tstates", "20000000"});
        CAPTURE(outcome.err);
        CHECK(outcome.status == wild.status);
        CHECK(outcome.err.starts_with("wild.f:4:3: error: "));
        CHECK(contains(outcome.err, wild.cause));
        CHECK(contains(outcome.err, "'WILD'"));
        CHECK(contains(outcome.err, "wild.f:2:3: note: called by 'OUTER'"));
    }
}

TEST_CASE("runaway recursion is caught on every target, in a word of the same line") {
    for (const std::string target : {"next", "dot", "microdrive", "disciple", "next15"}) {
        CHECK(contains(User(target).run({"-e", ": W [ SMUDGE ] W [ SMUDGE ] ; W"}).err,
                       "(runaway recursion?), in 'W'"));
    }
}

TEST_CASE("stack underflow names the word that caused it") {
    CHECK(
        User().run({"-e", "1 DROP DROP"}).err.starts_with("-e:1:8: error: 'DROP': Stack is empty (error 1)"));
}

TEST_CASE("a file that includes itself is named") {
    for (const std::string& target : booted_targets) {
        const User user(target);
        user.save("a.f", "\nINCLUDE b.f");
        user.save("b.f", "INCLUDE a.f");
        const Outcome outcome = user.run({"a.f"});
        CHECK(contains(outcome.err, ".f includes itself"));
        CHECK(outcome.status == 1);
    }
}

TEST_CASE("deep recursion that fits, and using the input buffer, are not wild") {
    const User user;
    CHECK(user.run({"-e", "NEEDS RECURSE : X DUP IF 1- RECURSE 1+ THEN ; 60 X ."}).out == "60 ");
    CHECK(user.run({"-e", "NEEDS RECURSE : X DUP IF 1- RECURSE 1+ THEN ; 60 X DROP 1+ 1 ."}).out == "1 ");
    CHECK(user.run({"-e", ": X TIB @ 80 ERASE 9999 0 DO LOOP 1 . ; X"}).out == "1 ");
}

}  // namespace vft::test
