// That the standard's words are all there, in the dialect and by NEEDS.
#include <fmt/core.h>

#include <algorithm>
#include <span>

#include "base/text/text.hpp"
#include "system/forth/kernel/booted.hpp"

namespace vft::test {
namespace {

// The ten word sets of Forth 2012 with their extensions, but for File-Access.
constexpr std::string_view words_of_every_target = R"words(
    ! # #> #S ' ( * */ */MOD + +! +LOOP , - . ." / /MOD 0< 0= 1+ 1- 2! 2* 2/ 2@ 2DROP 2DUP 2OVER 2SWAP : ; < <#
    = > >BODY >IN >NUMBER >R ?DUP @ ABORT ABORT" ABS ACCEPT ALIGN ALIGNED ALLOT AND BASE BEGIN BL C! C, C@ CELL+
    CELLS CHAR CHAR+ CHARS CONSTANT COUNT CR CREATE DECIMAL DEPTH DO DOES> DROP DUP ELSE EMIT ENVIRONMENT?
    EVALUATE EXECUTE EXIT FILL FIND FM/MOD HERE HOLD I IF IMMEDIATE INVERT J KEY LEAVE LITERAL LOOP LSHIFT M* MAX
    MIN MOD MOVE NEGATE OR OVER POSTPONE QUIT R> R@ RECURSE REPEAT ROT RSHIFT S" S>D SIGN SM/REM SOURCE SPACE
    SPACES STATE SWAP THEN TYPE U. U< UM* UM/MOD UNLOOP UNTIL VARIABLE WHILE WORD XOR [ ['] [CHAR] ]
    .( .R 0<> 0> 2>R 2R> 2R@ :NONAME <> ?DO ACTION-OF AGAIN BUFFER: C" CASE COMPILE, DEFER DEFER! DEFER@ ENDCASE
    ENDOF ERASE FALSE HEX HOLDS IS MARKER NIP OF PAD PARSE PARSE-NAME PICK REFILL RESTORE-INPUT ROLL S\"
    SAVE-INPUT SOURCE-ID TO TRUE TUCK U.R U> UNUSED VALUE WITHIN [COMPILE] \
    2CONSTANT 2LITERAL 2VARIABLE D+ D- D. D.R D0< D0= D2* D2/ D< D= D>S DABS DMAX DMIN DNEGATE M*/ M+ 2ROT 2VALUE
    DU< CATCH THROW
    AT-XY KEY? PAGE +FIELD BEGIN-STRUCTURE CFIELD: EKEY EKEY>CHAR EKEY>FKEY EKEY? EMIT? END-STRUCTURE FIELD:
    K-ALT-MASK K-CTRL-MASK K-DELETE K-DOWN K-END K-F1 K-F2 K-F3 K-F4 K-F5 K-F6 K-F7 K-F8 K-F9 K-F10 K-F11 K-F12
    K-HOME K-INSERT K-LEFT K-NEXT K-PRIOR K-RIGHT K-SHIFT-MASK K-UP MS TIME&DATE
    (LOCAL) LOCALS| {: ALLOCATE FREE RESIZE
    DEFINITIONS FORTH-WORDLIST GET-CURRENT GET-ORDER SEARCH-WORDLIST SET-CURRENT SET-ORDER WORDLIST ALSO FORTH
    ONLY ORDER PREVIOUS
    -TRAILING /STRING BLANK CMOVE CMOVE> COMPARE SEARCH SLITERAL REPLACES SUBSTITUTE UNESCAPE
    .S ? DUMP SEE WORDS ;CODE AHEAD ASSEMBLER BYE CODE CS-PICK CS-ROLL EDITOR FORGET N>R NAME>COMPILE
    NAME>INTERPRET NAME>STRING NR> SYNONYM TRAVERSE-WORDLIST [DEFINED] [ELSE] [IF] [THEN] [UNDEFINED]
    INCLUDE INCLUDED REQUIRE REQUIRED <= >= )words";

constexpr std::string_view file_words = R"(
    BIN CLOSE-FILE CREATE-FILE DELETE-FILE FILE-POSITION FILE-SIZE INCLUDE-FILE OPEN-FILE R/O R/W READ-FILE
    READ-LINE REPOSITION-FILE RESIZE-FILE W/O WRITE-FILE WRITE-LINE FILE-STATUS FLUSH-FILE RENAME-FILE)";

std::string standard_words_of(std::string_view target) {
    return fmt::format("{}{}", words_of_every_target, target == "next" ? file_words : "");
}

// What the text prints on a dictionary that is then put back as it was.
std::string prints_alone(runner::Session& session, const std::string& text) {
    session.evaluate("MARKER FRESH");
    std::string printed = session.evaluate(text).output;
    session.evaluate("FRESH");
    return printed;
}

}  // namespace

TEST_CASE("the dialect has every word of the ten sets") {
    for (const char* target : both_cpus) {
        runner::Session session(built_image(target), {.dialect = "standard"});
        const std::string words = standard_words_of(target);
        for (const std::string_view word : split_words(words))
            CHECK_MESSAGE(prints_alone(session, fmt::format("[DEFINED] {} .", word)) == "-1 ", target, word);
        CHECK(prints_alone(session, "[DEFINED] PAINT .") == "0 ");
    }
}

TEST_CASE("NEEDS gives each of them in vForth") {
    runner::Session session(built_image("next"));
    const std::string words = standard_words_of("next");
    for (const std::string_view word : split_words(words))
        CHECK_MESSAGE(prints_alone(session, fmt::format("NEEDS {0}\n' {0}\n0= .", word)) == "0 ", word);
}

TEST_CASE("each name of the dialect's catalogue loads, and a test names it") {
    std::string tests = standard_words_of("next");
    for (const auto& file : fs::directory_iterator(project_root() / "targets/next/dialects/standard/test"))
        tests += read_text(file.path());
    const std::vector<std::string_view> tested = split_words(tests);
    const std::string catalogue = read_text(project_root() / "targets/common/inc/standard-names.f");
    runner::Session session(built_image("next"), {.dialect = "standard"});
    int names = 0;
    for (const std::string_view line : split(catalogue, '\n')) {
        const std::vector<std::string_view> words = split_words(line);
        if (words.size() < 3 || words[1] != "(CATALOGUE)" || words[0] == ":") continue;
        for (std::string_view name : std::span(words).subspan(2, words.size() - 3)) {
            if (words[0] == "4") name.remove_prefix(4);
            ++names;
            CHECK_MESSAGE(prints_alone(session, fmt::format("[DEFINED] {} .", name)) == "-1 ", name);
            CHECK_MESSAGE(std::ranges::find(tested, name) != tested.end(), name);
        }
    }
    CHECK(names > 250);
}

}  // namespace vft::test
