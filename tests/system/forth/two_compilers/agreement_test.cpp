// One source, compiled into the kernel by the metacompiler and loaded by the running Forth, does the same.
#include <fmt/core.h>

#include "support/support.hpp"
#include "system/forth/two_compilers/random_program.hpp"

using namespace vft;
using namespace vft::test;

namespace {

Outcome run_in_project(const std::string& target, const std::string& source, const std::string& kernel_fields,
                       const std::vector<std::string>& arguments) {
    const ScratchFolder project;
    write_file(project.path() / "program.f", source);
    write_file(
        project.path() / "manifest.json",
        fmt::format(R"({{"name": "own", "extends": "{}", "kernel": {{{}}}, "budgets": {{"free": 0}}}})",
                    target, kernel_fields));
    return run_vft(arguments, project.path());
}

// Returns what `action` printed, which has to be the same both ways. `memory` is for both kernels.
std::string run_both_ways(const std::string& target, const std::string& source,
                          const std::string& action = "MAIN", const std::string& memory = "") {
    CAPTURE(target);
    const std::string fields = R"("memory": {)" + memory + "}";
    const std::string image = path_to_utf8(project_root() / "images" / target);
    const Outcome built_in = run_in_project(target, source, fields + R"(, "words": ["program.f"])",
                                            {"run", "-t", "own", "-e", action});
    const Outcome loaded = run_in_project(target, source, fields,
                                          {"run", memory.empty() ? "--image" : "-t",
                                           memory.empty() ? image : "own", "program.f", "-e", action});
    REQUIRE_MESSAGE(built_in.status == 0, built_in.err);
    REQUIRE_MESSAGE(loaded.status == 0, loaded.err);
    CHECK(built_in.out == loaded.out);
    return built_in.out;
}

constexpr const char* compiler_tricks = R"(
: ARRAY ( n "name" -- )  CREATE 0 DO I DUP * , LOOP  DOES> SWAP CELLS + @ ;
10 ARRAY SQUARED
: MY-IF  COMPILE 0BRANCH HERE 0 , ; IMMEDIATE
: MY-THEN  HERE OVER - SWAP ! ; IMMEDIATE
: UNLESS  COMPILE 0= [COMPILE] IF ; IMMEDIATE
: INLINE  R> DUP CELL+ >R @ ;
: NAMED  BL WORD C@ [COMPILE] LITERAL ; IMMEDIATE
: HOOK  NOOP ;
: HOOKED  ." hook " ;
' HOOKED ' HOOK >BODY !
5 CONSTANT SETTING  : USES-SETTING  1 SETTING + ;  40 ' SETTING >BODY !
VOCABULARY SIDE  SIDE DEFINITIONS  : ONLY-HERE 77 ;  FORTH DEFINITIONS
CODE DOUBLED  $E1 C, $29 C, $E5 C, $DD C, $E9 C,  SMUDGE
: MAIN
  7 SQUARED .  1 MY-IF 2 . MY-THEN  0 UNLESS 3 . THEN  INLINE [ 99 , ] .  NAMED four .
  HOOK  USES-SETTING .  21 DOUBLED .  123,456 D.  [ HEX ] -1F [ DECIMAL ] .  ." £5 " ;
)";

constexpr const char* library_words = R"(
NEEDS VALUE  NEEDS TO  NEEDS CASE  NEEDS POSTPONE  NEEDS RECURSE  NEEDS J  NEEDS DEFER  NEEDS IS  NEEDS [']
3 VALUE LEVEL  4 TO LEVEL
: SQUARE,  POSTPONE DUP POSTPONE * ; IMMEDIATE
: FACTORIAL  DUP 1 > IF DUP 1- RECURSE * THEN ;
6 FACTORIAL CONSTANT SIX!
: NAME  CASE 1 OF 10 ENDOF 2 OF 20 ENDOF 30 SWAP ENDCASE ;
DEFER ACTION  ' NEGATE IS ACTION
: MAIN
  LEVEL SQUARE, TO LEVEL  LEVEL .  SIX! .  2 NAME . 9 NAME .  5 ACTION .  6 ['] 1+ EXECUTE .
  2 0 DO 2 0 DO J 2* I + . LOOP LOOP ;
)";

constexpr const char* fig_words = R"(
7 VARIABLE SEVEN  1 1 = CONSTANT YES  2 VALUE TWO
: PAIR  <BUILDS , , DOES> 2@ ;  3 4 PAIR BOTH  BOTH - CONSTANT GAP
: DOWN  0 0 3 DO I + 2* -1 +LOOP ;  DOWN CONSTANT FOLDED
: EARLY  9 0 DO I 1 = IF LEAVE ENDIF I . LOOP ;
: MAIN  SEVEN ? YES . GAP . FOLDED . EARLY  5 TO TWO TWO . ;
)";

}  // namespace

TEST_CASE("words that reach into the compiler") {
    for (const char* target : {"next", "microdrive"}) {
        CHECK(run_both_ways(target, compiler_tricks, "MAIN SIDE ONLY-HERE . : NEWER 8 ; NEWER .") ==
              "49 2 3 99 4 hook 41 42 123456 -31 £5 77 8 ");
    }
}

TEST_CASE("numbers with odd signs, or with no digits") {
    CHECK(run_both_ways("next", ": MAIN  ... D.  $ .  -- D.  -$ .  %. D.  $-5 .  --5 D.  5- D. ;") ==
          "0 0 0 0 0 -5 -5 5 ");
}

TEST_CASE("words from the library") {
    CHECK(run_both_ways("next", library_words) == "16 720 20 30 -5 7 0 1 2 3 ");
}

TEST_CASE("fig-Forth's words on next15") { CHECK(run_both_ways("next15", fig_words) == "7 1 1 34 0 1 5 "); }

TEST_CASE("seeded random programs print the same, and compile to the same bytes") {
    for (unsigned seed = 1; seed <= 4; ++seed) {
        CAPTURE(seed);
        // The cell before an xt is a heap pointer, so both ways must start from the same one, with room
        // above.
        const std::string program = "$1A00 HP !\n" + random_program(seed, 40) +
                                    ": DUMP-ALL [ ' MAIN ] LITERAL [ ' V0 ] LITERAL DO I C@ . LOOP ;\n";
        CHECK(run_both_ways("next", program, "MAIN DUMP-ALL", R"("SELDOM_LIMIT": "$E900")").size() > 10'000);
    }
    CHECK_FALSE(run_both_ways("microdrive", random_program(5, 40)).empty());
}
