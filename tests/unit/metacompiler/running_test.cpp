// Forth that runs during the build.
#include "unit/metacompiler/inspect.hpp"

using namespace vft;
using namespace vft::test;

TEST_CASE("arithmetic works on 16-bit cells and rounds toward zero") {
    CHECK(printed_by("32767 1+ . -7 2 / . -7 2 MOD . -7 S>D 2 FM/MOD . . 300 300 7 */ .") ==
          "-32768 -3 -1 -4 1 12857 ");
    CHECK(printed_by("-1 -1 UM* D. 0 1 1 UM/MOD . . -1 1 U< . -1 1 RSHIFT . 1 16 LSHIFT .") ==
          "-131071 -1 -1 0 32767 0 ");
    CHECK(printed_by("255 HEX . DECIMAL 1234. <# # # CHAR . HOLD #S #> TYPE") == "FF 12.34");
}

TEST_CASE("colon words run from their compiled cells, fused ones too") {
    CHECK(printed_by("CREATE T 7 , 8 , : X 2 + @ DUP IF DUP 5 + . THEN . ; T X") == "13 8 ");
    CHECK(printed_by(": F DUP 2 < IF EXIT THEN DUP 1- RECURSE * ; 7 F .") == "5040 ");
    CHECK(printed_by(": X .\" a£\" 1 . ; X .( b)") == "a£1 b");
}

TEST_CASE("loops end where the index crosses the limit") {
    CHECK(printed_by(": X 0 4 DO I . -2 +LOOP 5 0 DO I . 3 +LOOP 1 1 ?DO I . LOOP ; X") == "4 2 0 0 3 ");
    CHECK(printed_by(": X 9 0 DO I 2 = IF LEAVE THEN 9 7 DO I . LEAVE LOOP LOOP ; X") == "7 7 ");
}

TEST_CASE("CASE picks one clause") {
    CHECK(printed_by(": X CASE 1 OF 10 ENDOF 2 OF 20 ENDOF 30 SWAP ENDCASE . ; 2 X 1 X 5 X") == "20 10 30 ");
}

TEST_CASE("a defining word makes children that work at once") {
    CHECK(printed_by(": ARRAY CREATE 2 * ALLOT DOES> SWAP 2 * + ; 4 ARRAY A 9 3 A ! 3 A @ .") == "9 ");
    CHECK(printed_by(": VALUE CONSTANT ; : TO ' >BODY ! ; 1 VALUE V 2 TO V V .") == "2 ");
    CHECK(printed_by(":NONAME 4 . ; EXECUTE") == "4 ");
}

TEST_CASE("immediate words can build control structures") {
    CHECK(printed_by(": UNLESS COMPILE 0 COMPILE = [COMPILE] IF ; IMMEDIATE : X UNLESS 7 . THEN ; 0 X 1 X") ==
          "7 ");
    CHECK(printed_by(": MY-IF COMPILE 0BRANCH HERE 0 , ; IMMEDIATE : MY-THEN HERE OVER - SWAP ! ; IMMEDIATE\n"
                     ": X MY-IF 7 . MY-THEN 8 . ; 0 X 1 X") == "8 7 8 ");
    CHECK(thread_of_x(": TWICE POSTPONE DUP POSTPONE + ; IMMEDIATE : X TWICE ;") == "DUP + EXIT");
}

TEST_CASE("a user's word can parse the source") {
    CHECK(printed_by(": SAY BL WORD COUNT TYPE ; SAY hello CHAR ) PARSE a b) TYPE") == "helloa b");
    CHECK(printed_by("CHAR | PARSE 6 7 * .| EVALUATE") == "42 ");
}

TEST_CASE("[IF] chooses text, over lines and nested") {
    CHECK(printed_by("0 [IF] 1 [IF] 1 . [ELSE] 2 . [THEN]\n\\ [THEN]\n[ELSE] 3 . [THEN] 1 [IF] 4 . [ELSE] 5 "
                     ". [THEN]") == "3 4 ");
    CHECK(printed_by("[DEFINED] DUP . [DEFINED] NONE .") == "-1 0 ");
}

TEST_CASE("a vocabulary keeps its own words") {
    CHECK(printed_by(": VOCABULARY CREATE 0 , DOES> CONTEXT ! ; VOCABULARY V : X 1 . ;\n"
                     "V DEFINITIONS : X 2 . ; X FORTH DEFINITIONS X V X") == "2 1 2 ");
}
