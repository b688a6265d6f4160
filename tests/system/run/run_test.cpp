#include "system/run/users.hpp"

namespace vft::test {

TEST_CASE("each target runs a text, and prints nothing but its output") {
    for (const std::string& target : booted_targets) {
        CAPTURE(target);
        const Outcome outcome = run_vft({"run", "-t", target, "-e", ": F 1 8 1 DO I * LOOP ; F ."});
        CHECK(outcome.out == "5040 ");
        CHECK(outcome.err == "");
        CHECK(outcome.status == 0);
    }
}

TEST_CASE("a block survives in a scratch copy, and the image keeps its own") {
    for (const std::string& target : booted_targets) {
        CAPTURE(target);
        const User user(target);
        CHECK(user.run({"-e", "300 BLOCK 3 88 FILL UPDATE FLUSH EMPTY-BUFFERS 300 BLOCK 3 TYPE"}).out ==
              "XXX");
        CHECK(user.run({"-e", "300 BLOCK C@ 88 = ."}).out == "0 ");
    }
}

TEST_CASE("--blocks keeps what was updated, even without FLUSH") {
    const User user;
    CHECK(user.run({"--blocks", "mine.bin", "-e", "300 BLOCK 3 88 FILL UPDATE"}).status == 0);
    CHECK(user.run({"--blocks", "mine.bin", "-e", "300 BLOCK 3 TYPE"}).out == "XXX");
}

TEST_CASE("files and texts run in order, on one stack and in one base") {
    const User user;
    user.save("show.f", "DUP .");
    CHECK(user.run({"-e", "10", "show.f", "-e", "HEX", "SHOW.F", "-e", "1+ ."}).out == "10 A B ");
    CHECK(user.run({"-e", "1 . QUIT 2 .", "-e", "3 . BYE", "-e", "4 ."}).out == "1 3 ");
}

TEST_CASE("a text may follow a change of directory, and of base or case") {
    const User user;
    user.save("sub/a.f", "7 .");
    CHECK(user.run({"-e", "NEEDS CD CD sub", "-e", "36 BASE ! CASEON", "-e", "INCLUDE a.f"}).out == "7 ");
}

TEST_CASE("the screen adds no line breaks") {
    CHECK(User().run({"-e", ": X 2000 0 DO 42 EMIT LOOP CR ; X"}).out == std::string(2000, '*') + "\n");
}

TEST_CASE("a redefinition is a warning on standard error") {
    for (const std::string& target : booted_targets) {
        const Outcome outcome = User(target).run({"-e", "1 . : DUP 7 ; DUP ."});
        CHECK(outcome.out == "1 7 ");
        CHECK(outcome.err ==
              "-e:1:7: warning: 'DUP' has already been defined\n1 . : DUP 7 ; DUP .\n      ^~~\n");
        CHECK(outcome.status == 0);
    }
}

TEST_CASE("keys come from --keys, across texts, or else from standard input") {
    const User user;
    CHECK(user.run({"--keys", "a{ENTER}", "-e", "KEY .", "-e", "KEY ."}).out == "97 13 ");
    CHECK(user.run({"-e", "PAD 9 ACCEPT PAD SWAP TYPE"}, "hi\n").out.ends_with("hi"));
    CHECK(user.run({"--keys", "{wait 3}{BREAK}", "-e", ": X BEGIN ?TERMINAL UNTIL 1 . ; X"}).out == "1 ");
}

TEST_CASE("with --show-start, --keys answers the start's question") {
    const std::string shown = User().run({"--show-start", "--keys", "yz", "-e", "KEY ."}).out;
    CHECK_FALSE(contains(shown, "(Y/n) n"));
    CHECK(shown.ends_with("122 "));
}

TEST_CASE("the prompt takes piped lines, and goes on after an error") {
    for (const std::string& target : booted_targets) {
        const Outcome outcome =
            User(target).run({}, "6 7 * .\r\n: X\n1 . ;\n  OOPS\nX" + std::string(90, ' ') + "X\n");
        CHECK(outcome.out == "42 ok\n\nok\n1 1 ok\n");
        CHECK(outcome.err == "<stdin>:4:3: error: 'OOPS' is undefined\n  OOPS\n  ^~~~\n");
        CHECK(outcome.status == 1);
    }
    CHECK(User().run({}, "1 .\nBYE\n2 .\n").out == "1 ok\n");
}

TEST_CASE("--tstates counts the texts and not the start") {
    const User user;
    const auto cost = [&](std::string turns) {
        return std::stoi(user.run({"--tstates", "-e", ": X 0 DO LOOP ; " + turns + " X"}).err);
    };
    CHECK(std::stoi(user.run({"--tstates", "-e", " "}).err) < 100'000);
    CHECK(cost("200") - cost("100") > 100 * 38);
}

TEST_CASE("a screenshot is written even when the program fails") {
    const User user;
    CHECK(user.run({"--screenshot", "a.png", "-e", "1 . KEY"}).status == 3);
    CHECK(read_text(user.folder() / "a.png").starts_with("\x89PNG"));
}

TEST_CASE("raw code runs at --org") {
    const User user;
    user.save("a.bin", "\x3E\x41\xD7\xC9");  // ld a,'A' : rst 16 : ret
    user.save("spin.bin", "\x23\x18\xFD");   // inc hl, for ever
    CHECK(user.run({"a.bin", "--org", "$8000"}).out == "A");
    CHECK(user.run({"spin.bin", "--org", "0x8000", "--max-tstates", "1000"}).status == 3);
    CHECK(user.run({"a.bin"}).status == 2);
    CHECK(user.run({"a.bin", "--org", "65535"}).status == 2);
}

TEST_CASE("wrong usage and unreadable input give status 2") {
    const User user;
    CHECK(user.run({"absent.f"}).status == 2);
    user.save("script", "1 .");
    CHECK(contains(user.run({"script"}).err, "give it the extension .f"));
    CHECK(user.run({"--dialect", "klingon", "-e", "1"}).status == 2);
    CHECK(user.run({"--keys", "{nonsense}", "-e", "1"}).status == 2);
    CHECK(run_vft({"run", "-t", "amstrad", "-e", "1"}).status == 2);
}

}  // namespace vft::test
