// The threads that source compiles to.
#include "unit/metacompiler/inspect.hpp"

using namespace vft;
using namespace vft::test;

TEST_CASE("a branch's offset counts from its own cell") {
    CHECK(thread_of_x(": X IF DROP ELSE SWAP THEN ;") == "0BRANCH 8 DROP BRANCH 4 SWAP EXIT");
    CHECK(thread_of_x(": X BEGIN DROP UNTIL ;") == "DROP 0BRANCH -4 EXIT");
    CHECK(thread_of_x(": X BEGIN OVER WHILE DROP REPEAT ;") == "OVER 0BRANCH 8 DROP BRANCH -10 EXIT");
    CHECK(thread_of_x(": X DO I LOOP ;") == "(DO) I (LOOP) -4 EXIT");
    CHECK(thread_of_x(": X ?DO LEAVE +LOOP ;") == "(?DO) 10 (LEAVE) 6 (+LOOP) -6 EXIT");
}

TEST_CASE("numbers are read as vForth reads them") {
    CHECK(thread_of_x(": X 0 -1 $10 -$10 $-10 #10 %11 ;") == "0 -1 LIT 16 LIT -16 LIT -16 LIT 10 LIT 3 EXIT");
    CHECK(thread_of_x("HEX : X ff #10 ;") == "LIT 255 LIT 10 EXIT");
    CHECK(thread_of_x(": X 65,538 -1. ;") == "LIT 2 LIT 1 LIT -1 LIT -1 EXIT");
}

TEST_CASE("a word may be used before its definition") {
    CHECK(thread_of_x(": X Y ['] Y [ ' Y ] LITERAL ; : Y ;") == "Y LIT Y LIT Y EXIT");
    CHECK(thread_of_x(": X POSTPONE Y POSTPONE Z ; : Y ; : Z ; IMMEDIATE") == "COMPILE Y Z EXIT");
    CHECK(printed_by(": X Y ; : Y 5 . ; X") == "5 ");
}

TEST_CASE("a name means its older definition until the new one is finished") {
    CHECK(printed_by(": X 1 . ; : X X 2 . ; X") == "1 2 ");
}

TEST_CASE("neighbours fuse, and the result fuses again") {
    CHECK(thread_of_x(": X 5 + ;") == "(LIT+) 5 EXIT");
    CHECK(thread_of_x(": X 5 + @ ;") == "(LIT+@) 5 EXIT");
    CHECK(thread_of_x(": X DROP DUP 5 + ;") == "DROP (DUP-LIT+) 5 EXIT");
    CHECK(thread_of_x(": X DROP DUP IF THEN ;") == "DROP (DUP-IF) 2 EXIT");
}

TEST_CASE("small constants and variables fuse as literals, and other constants do not") {
    CHECK(thread_of_x(": X DROP 3 + ;") == "DROP (LIT+) 3 EXIT");
    CHECK(thread_of_x("7 CONSTANT K : X DROP K + ;") == "DROP K + EXIT");
    const auto kernel = SmallKernel().build("VARIABLE V : X DROP V + ;");
    const auto body = static_cast<std::int16_t>(word_named(kernel, "V").xt + 3);
    CHECK(thread_of(kernel, "X") == fmt::format("DROP (LIT+) {} EXIT", body));
}

TEST_CASE("nothing fuses across a point that a program may have noticed") {
    CHECK(thread_of_x(": X DUP IF THEN ;") == "DUP 0BRANCH 2 EXIT");
    CHECK(thread_of_x(": X 5 BEGIN + AGAIN ;") == "LIT 5 + BRANCH -4 EXIT");
    CHECK(thread_of_x(": X IF 5 THEN + ;") == "0BRANCH 6 LIT 5 + EXIT");
    CHECK(thread_of_x(": X 5 [ ] + ;") == "LIT 5 + EXIT");
    CHECK(thread_of_x(": MINE ; IMMEDIATE : X 5 MINE + ;") == "LIT 5 + EXIT");
    CHECK(thread_of_x(": X -FUSE 5 + +FUSE 6 + ;") == "LIT 5 + (LIT+) 6 EXIT");
    CHECK(thread_of_x("CREATE X ] 5 + [") == "LIT 5 +");
    CHECK(thread_of_x(": X DROP DUP 0BRANCH [ 2 , ] ;") == "DROP DUP 0BRANCH 2 EXIT");
}

TEST_CASE("the cells after a word that reads its caller's thread stay as written") {
    CHECK(thread_of_x(": SKIP R> CELL+ >R ; : X SKIP 2 + 5 + 6 + ;") == "SKIP 2 + LIT 5 + (LIT+) 6 EXIT");
    CHECK(thread_of_x(": KEEP >R R> ; : X KEEP 2 + ;") == "KEEP (LIT+) 2 EXIT");
    CHECK(thread_of_x(": MAKER CREATE DOES> R> ; MAKER SKIP : X SKIP 2 + ;") == "SKIP 2 + EXIT");
}
