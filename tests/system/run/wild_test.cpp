// Programs that a careless user might write, on every target.
#include "base/text/text.hpp"
#include "runner/session.hpp"
#include "system/run/users.hpp"

namespace vft::test {
namespace {

struct Wild {
    std::string body;
    int status;
    std::string cause;
};

const std::string recurse = "[ SMUDGE ] WILD [ SMUDGE ]";

Outcome run_wild(const std::string& target, const std::string& body, const std::string& command = "run") {
    const User user(target);
    user.save("wild.f", ": WILD " + body + " ;\n: OUTER WILD 2 . ;\n\n  OUTER\n");
    return user.vft(command, {"wild.f", "--max-tstates", "12000000"});
}

void check_wild(const std::vector<std::string>& targets, const std::vector<Wild>& programs) {
    for (const std::string& target : targets) {
        for (const Wild& wild : programs) {
            const Outcome outcome = run_wild(target, wild.body);
            CAPTURE(target);
            CAPTURE(wild.body);
            CAPTURE(outcome.err);
            CHECK(outcome.status == wild.status);
            CHECK(outcome.err.starts_with("wild.f:4:3: error: "));
            CHECK(contains(outcome.err, wild.cause));
            CHECK(contains(outcome.err, "'WILD'"));
            CHECK(contains(outcome.err, "wild.f:2:3: note: called by 'OUTER'"));
        }
    }
}

}  // namespace

TEST_CASE("a stack or the dictionary that runs out names the word and the line") {
    check_wild(every_target, {{"BEGIN DROP AGAIN", 1, "the stack is empty"},
                              {"200 0 DO + LOOP", 1, "the stack is empty"},
                              {"BEGIN 1 AGAIN", 1, "the stack is full"},
                              {"BEGIN 0 , AGAIN", 1, "Dictionary full"},
                              {"30000 ALLOT 30000 ALLOT", 1, "Dictionary full"},
                              {recurse, 3, "runaway recursion"},
                              {"1 " + recurse + " DROP", 3, "runaway recursion"},
                              {"BEGIN 0 >R AGAIN", 3, "the return stack overflowed"}});
    check_wild({"next", "dot"}, {{"BEGIN -100 HP +! 200 SKIP-HP-PAGE 300 HP +! AGAIN", 1, "Heap full"}});
}

TEST_CASE("a jump into nowhere names the word and the line, however it ends") {
    check_wild(every_target, {{"0 EXECUTE", 3, "there is no word at $0000"},
                              {"1 EXECUTE", 3, "there is no word at $0001"},
                              {"1234 EXECUTE", 3, "there is no word at $04D2"},
                              {"12345 EXECUTE", 3, "there is no word at $3039"},
                              {"$C800 EXECUTE", 3, "there is no word at $C800"},
                              {"HERE EXECUTE", 3, "there is no word at $"},
                              {"[ 12345 , ]", 3, "there is no word at $3039"},
                              {"5 >R", 3, "a return led to $0005 (is the return stack unbalanced?)"}});
    check_wild(booted_targets, {{"$C800 EXECUTE", 3, "empty memory"},
                                {"0 EXECUTE", 3, "resets the machine"},
                                {"10 0 DO EXIT LOOP", 3, "is the return stack unbalanced?"}});
}

TEST_CASE("a FILL or CMOVE that Forth would not survive is stopped before it starts") {
    check_wild(every_target, {{"PAD -1 ERASE", 3, "FILL of 65535 bytes"},
                              {"0 +ORIGIN 8000 255 FILL", 3, "would overwrite the kernel"},
                              {"PAD PAD 1+ -1 CMOVE", 3, "CMOVE of 65535 bytes"},
                              {"TIB @ 400 ERASE", 3, "would overwrite the stacks and the user variables"}});
}

TEST_CASE("a ROLL that would move the return stack is an underflow") {
    for (const std::string& target : booted_targets) {
        const User user(target);
        user.save("wild.f", "NEEDS ROLL\n: WILD ROLL ;\n1 2 3 2 WILD .\n  1000 WILD\n");
        const Outcome outcome = user.run({"wild.f"});
        CHECK(outcome.out == "1 ");
        CHECK(outcome.status == 1);
        CHECK_MESSAGE(outcome.err.starts_with("wild.f:4:8: error: the stack is empty (underflow): 1000 ROLL"),
                      outcome.err);
        CHECK(contains(outcome.err, "'WILD'"));
        CHECK(contains(user.run({"-e", "NEEDS ROLL -1 ROLL"}).err, "(underflow): -1 ROLL"));
    }
}

TEST_CASE("a word that takes the place of a forgotten ROLL is not taken for it") {
    const Outcome outcome =
        User().run({"-e", "NEEDS ROLL  ' ROLL .  FORGET ROLL", "-e", ": ROLL . ;  ' ROLL .  1000 ROLL"});
    const std::vector<std::string_view> printed = split_words(outcome.out);
    REQUIRE_MESSAGE(printed.size() == 3, outcome.err);
    CHECK(printed[0] == printed[1]);
    CHECK(printed[2] == "1000");
}

TEST_CASE("a program that cannot go on names the word and the line") {
    check_wild(every_target, {{"BEGIN AGAIN", 3, "ran out of T-states"},
                              {"BEGIN 42 EMIT AGAIN", 3, "ran out of T-states"},
                              {"KEY DROP", 3, "waits for a key that will never come"},
                              {"ABORT", 1, "aborted"}});
    CHECK(contains(run_wild("next", "BEGIN R> DROP AGAIN").err, "in 'WILD'"));
}

TEST_CASE("a wild program is named in a test and in a profile too") {
    for (const std::string command : {"test", "profile"}) {
        for (const std::string& body : {recurse, std::string("12345 EXECUTE"), std::string("PAD -1 ERASE")}) {
            const Outcome outcome = run_wild("next", body, command);
            CHECK(outcome.status == 3);
            CHECK(outcome.err.starts_with("wild.f:4:3: error: "));
            CHECK(contains(outcome.err, "called by 'OUTER'"));
        }
    }
}

TEST_CASE("a word of the same line is named, and so is one that the interpreter started") {
    for (const std::string& target : every_target) {
        const User user(target);
        CHECK(contains(user.run({"-e", ": W [ SMUDGE ] W [ SMUDGE ] ; W"}).err,
                       "(runaway recursion?), in 'W'"));
        CHECK(user.run({"-e", "0 EXECUTE"})
                  .err.starts_with(
                      "-e:1:3: error: a jump into nowhere: there is no word at $0000, in 'EXECUTE'"));
    }
}

TEST_CASE("recursion through EVALUATE or LOAD is an error") {
    for (const std::string& target : booted_targets) {
        for (const std::string text : {"NEEDS S\" NEEDS EVALUATE : X S\" X\" EVALUATE ; X",
                                       ": X 300 LOAD ; 300 B/SCR * BLOCK DUP 64 BLANK 88 SWAP C! UPDATE X"}) {
            const Outcome outcome = User(target).run({"-e", text, "--max-tstates", "90000000"});
            CHECK_MESSAGE(contains(outcome.err, "Nested too deeply (error 36), in 'X'"), outcome.err);
            CHECK(contains(outcome.err, "-e:1:"));
        }
    }
}

TEST_CASE("stack underflow names the word that caused it, however deep it goes") {
    const User user;
    CHECK(user.run({"-e", "1 DROP DROP"}).err.starts_with("-e:1:8: error: 'DROP': Stack is empty (error 1)"));
    const Outcome deep = user.run({"-e", "SP@ 40 + SP!"});
    CHECK(deep.err.starts_with("-e:1:10: error: "));
    CHECK_FALSE(contains(deep.err, "'ERROR'"));
    CHECK(deep.status == 1);
}

TEST_CASE("a file that includes itself is named") {
    for (const std::string& target : every_target) {
        const User user(target);
        user.save("a.f", "\nINCLUDE b.f");
        user.save("b.f", "INCLUDE a.f");
        const Outcome outcome = user.run({"a.f"});
        CHECK(contains(outcome.err, ".f includes itself"));
        CHECK(outcome.status == 1);
    }
}

TEST_CASE("another error in a file that is open twice keeps its own message") {
    const User user;
    user.save("a.f", "1 TURN +! TURN @ 2 = 19 ?ERROR\nINCLUDE a.f");
    CHECK(contains(user.run({"-e", "VARIABLE TURN 0 TURN ! INCLUDE a.f"}).err, "(error 19)"));
}

TEST_CASE("a word that was written over is named when something goes wrong later") {
    const User user;
    const Outcome overrun =
        user.run({"-e", "CREATE BUF 10 ALLOT : FOO 1 . ;\nBUF 100 ERASE\nFOO", "--max-tstates", "9000000"});
    CHECK(contains(overrun.err, "-e:2:9: note: before that, FILL of 100 bytes wrote over 'FOO'"));
    const Outcome store =
        user.run({"-e", ": X $00C3 [ ' 2OVER ] LITERAL ! 0 [ ' 2OVER 2+ ] LITERAL C! 2OVER ; X"});
    CHECK(contains(store.err, "the kernel's '2OVER' has been written over"));
    CHECK_FALSE(contains(user.run({"-e", "0 EXECUTE"}).err, "written over"));
}

TEST_CASE("the line is still known when the user variables are gone") {
    const Outcome outcome = User().run({"-e", ": X S0 70 + S0 DO 0 I C! LOOP 0 EXECUTE ;\nX"});
    CHECK(outcome.err.starts_with("-e:2: error: a jump into nowhere: there is no word at $0000, in 'X'"));
}

TEST_CASE("what only looks wild is left alone") {
    for (const auto& tame : std::vector<std::pair<std::string, std::string>>{
             {"NEEDS RECURSE : X DUP IF 1- RECURSE 1+ THEN ; 60 X .", "60 "},
             {"NEEDS RECURSE : X DUP IF 1- RECURSE 1+ THEN ; 60 X DROP 1+ 1 .", "1 "},
             {": X TIB @ 80 ERASE 9999 0 DO LOOP 1 . ; X", "1 "},
             {"0 +ORIGIN DUP 8000 CMOVE 1 .", "1 "},
             // Layer 2 takes the writes to the first 48K.
             {": X $C1 $123B P! $C000 $6000 $1000 CMOVE 0 $123B P! ; X 1 .", "1 "}}) {
        const Outcome outcome = User().run({"-e", tame.first});
        CHECK(outcome.out == tame.second);
        CHECK(outcome.err == "");
    }
}

TEST_CASE("machine code that is no word, and has come back, is not blamed for a later fault") {
    const Outcome outcome =
        User().run({"-e", "$E9DD $C000 !  : B 5 >R ; : A $C000 EXECUTE B ; A"});  // jp (ix)
    CHECK(contains(outcome.err, "a return led to $0005"));
}

TEST_CASE("the prompt comes back from a wild program with its words, again and again") {
    for (const std::string line : {": X BEGIN 1 AGAIN ; X", "PAD -1 ERASE", "$C800 EXECUTE"}) {
        const Outcome outcome = User().run({}, ": Y 5 . ;\n" + line + "\n" + line + "\nY\n");
        CHECK(outcome.out.ends_with("5 ok\n"));
        CHECK(contains(outcome.err, "<stdin>:2:"));
        CHECK(contains(outcome.err, "<stdin>:3:"));
        CHECK_FALSE(contains(outcome.err, "crashed"));
    }
}

TEST_CASE("buffers that a wild program has written over do not reach the block store") {
    const User user;
    const std::string change = "300 BLOCK 88 SWAP C! UPDATE ";
    REQUIRE(user.run({"--blocks", "mine.bin", "-e", change}).status == 0);
    const std::string before = user.read("mine.bin");
    // ld hl,$812C : ld (FIRST),hl : jp $C800. That marks a buffer as the updated block 300.
    const Outcome outcome = user.run(
        {"--blocks", "mine.bin", "-e", "HERE $21 C, $812C , $22 C, FIRST @ , $C3 C, $C800 , EXECUTE"});
    CHECK(contains(outcome.err, "the block buffers may have been written over"));
    CHECK((user.read("mine.bin") == before));

    CHECK(user.run({"--blocks", "mine.bin", "-e", "300 BLOCK 89 SWAP C! UPDATE $C800 EXECUTE"}).status == 3);
    CHECK(user.run({"--blocks", "mine.bin", "-e", "300 BLOCK C@ ."}).out == "89 ");
}

TEST_CASE("firmware calls take no T-states, so their work has a limit of its own") {
    for (const std::string body : {"27 EMITC 42 EMITC", "0 +ORIGIN 9000 2 PICK F_WRITE 2DROP"}) {
        runner::Session session(built_image("next"), {.max_tstates = 9'000'000, .least_firmware_work = 0});
        session.evaluate("CREATE N ,\" a\" 0 C,  N 1+ PAD 14 F_OPEN DROP");
        const std::string error = error_of([&] { session.evaluate(": X BEGIN " + body + " AGAIN ; X"); });
        CHECK_MESSAGE(contains(error, "prints or uses files without end"), error);
        CHECK(contains(error, "'X'"));
    }
}

TEST_CASE("endless output stops when it cannot be written") {
    const Outcome outcome =
        User().vft_under({"sh", "-c", R"(exec "$@" >/dev/full)", "sh"}, "run",
                         {"-e", ": X BEGIN 42 EMIT CR AGAIN ; X", "--max-tstates", "90000000"});
    CHECK(outcome.err == "vft: error: cannot write to standard output\n");
    CHECK(outcome.status == 2);
}

TEST_CASE("a test that never ends runs only so many times") {
    const User user;
    user.save("a.f", ": T{ ; : -> ; : }T ;\n: X BEGIN T{ -> }T AGAIN ;\nX");
    const Outcome outcome = user.vft("test", {"a.f", "--max-tstates", "400000000"});
    CHECK(outcome.err.starts_with("a.f:3:1: error: a file may run 500000 tests"));
    CHECK(outcome.status == 3);
}

}  // namespace vft::test
