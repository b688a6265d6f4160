#include "system/run/users.hpp"

namespace vft::test {
namespace {

Outcome check_source(const std::string& source, const std::string& target = "next") {
    const User user(target);
    user.save("p.f", "NEEDS UNLOOP NEEDS RECURSE NEEDS CASE\n" + source);
    return user.vft("check", {"p.f"});
}

}  // namespace

TEST_CASE("check points at the word that does the harm") {
    struct Case {
        std::string source;
        std::string finding;
    };
    for (const Case& one : std::vector<Case>{
             {": W 0< IF 1 THEN ;",
              "p.f:2:8: error: the stack has 1 cell more when this branch is true than otherwise, in 'W'"},
             {": W IF DROP ELSE 1+ THEN ;",
              "p.f:2:5: error: the stack has 1 cell fewer when this branch is true"},
             {": W ( -- )\n  9 0 DO I LOOP ;", "p.f:3:12: error: each turn of this loop leaks 1 cell"},
             {": W BEGIN 2DROP KEY UNTIL ;", "p.f:2:21: error: each turn of this loop uses up 2 cells"},
             {": W DUP IF EXIT THEN DROP ;", "p.f:2:12: error: this way out leaves 1 cell more than another"},
             {": W >R 1 ;", "p.f:2:5: error: this cell stays on the return stack"},
             {": W >R IF R> DROP THEN ;", "p.f:2:5: error: this cell stays on the return stack"},
             {": W 9 0 DO I 5 = IF EXIT THEN LOOP ;",
              "p.f:2:21: error: EXIT inside a counted loop needs UNLOOP first"},
             {": W ( a b -- c ) + + ;",
              "p.f:2:3: error: 'W' takes 3 cells and leaves 1, but its comment says ( a b -- c )"},
             {": W ( n -- ) DUP . ;", "'W' takes 1 cell and leaves 1"},
             {": W ( ud -- n ) 1+ ;", "'W' takes 1 cell and leaves 1"},
             {": W\n  ( n -- n' )\n  DUP 1+ ;", "'W' takes 1 cell and leaves 2"},
             {": W ( n -- n' ) DUP IF 1- RECURSE 1 THEN ;", "in 'W'"},
             {": W CREATE , DOES> @ IF 1 THEN ;", "p.f:2:22: error: the stack has 1 cell more"},
         }) {
        for (const std::string target : {"next", "microdrive"}) {
            INFO(one.source, " on ", std::string(target));
            const Outcome check = check_source(one.source, target);
            CHECK(check.status == 1);
            CHECK_MESSAGE(contains(check.err, one.finding), check.err);
        }
    }
}

TEST_CASE("check is quiet where a word is right, or where it cannot tell") {
    const Outcome check = check_source(R"(
        : PLAIN ( a b -- c ) 2DUP < IF SWAP THEN - ;
        : DOUBLE ( d1 d2 -- d ) D+ ;  : DAYS ( d -- n ) 7 / ;
        : MAYBE ( n -- n true | false ) DUP IF -1 THEN ;
        : SPREAD ( n -- x1 .. xn ) 0 DO I LOOP ;
        : THREE ( -- a b c ) 3 0 DO I LOOP ;
        : BACK-AGAIN 3 0 DO I LOOP 3 0 DO . LOOP ;
        : NONZERO ( n -- ) ?DUP IF . THEN ;  : KEPT ?DUP ;
        : FOUND ( -- n ) 9 0 DO I 5 = IF I UNLOOP EXIT THEN LOOP 0 ;
        : NAME ( n -- ) CASE 1 OF ." one" ENDOF ." other" ENDCASE ;
        : FAILS ( n -- n ) DUP 0< IF 1 2 3 ABORT THEN ;
        : RUN ( xt -- ) EXECUTE 1 ;
        : SKIP ( -- ) R> DROP ;  : USES-SKIP ( -- ) SKIP 1 ;
        : CALLS ( a -- ) ( R: -- a ) >R ;
        : MAKER ( n "name" -- ) CREATE , DOES> ( -- n ) @ ;
        : WHEN ( f -- ) [COMPILE] IF ; IMMEDIATE
        ." not shown" : WAITS KEY DROP ;  WAITS)");
    CHECK(check.err == "");
    CHECK(check.out == "");
    CHECK(check.status == 0);
}

TEST_CASE("check reports a source that does not load") {
    const Outcome check = check_source(": W SWPA ;");
    CHECK(check.status == 1);
    CHECK(contains(check.err, "'SWPA' is undefined"));
}

TEST_CASE("check is silent on our own libraries") {
    for (const std::string target : {"next", "microdrive"}) {
        const Outcome check = run_vft({"check", "-t", target});
        CHECK_MESSAGE(check.status == 0, check.err);
    }
}

}  // namespace vft::test
