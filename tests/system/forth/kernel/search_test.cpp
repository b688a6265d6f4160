// The hashed search must find exactly what a walk along the chains finds.
#include <fmt/core.h>

#include <random>

#include "system/forth/kernel/booted.hpp"

using namespace vft;

namespace {

// AGREE prints a word if 2FIND and (FIND), which always walks, differ on it.
constexpr std::string_view search_preamble =
    "0 WARNING !\n"
    ": XT  IF DROP ELSE 0 THEN ;\n"
    ": WALK  OVER SWAP @ (FIND) XT ;\n"
    ": BY-CHAINS  CONTEXT @ WALK ?DUP 0= IF CURRENT @ WALK ?DUP 0= IF\n"
    "  [ CONTEXT @ ] LITERAL WALK THEN THEN NIP ;\n"
    ": AGREE  BL WORD DUP 2FIND XT OVER BY-CHAINS - IF COUNT TYPE ELSE DROP THEN ;\n"
    "VOCABULARY RED  : AB ;  RED DEFINITIONS : Ab ; FORTH DEFINITIONS\n"
    "RED DEFINITIONS VOCABULARY INNER  FORTH DEFINITIONS  : BLUE [ RED ] INNER ;\n";

}  // namespace

TEST_CASE("the index agrees with the chains through seeded changes to the dictionary") {
    runner::Session session(test::built_image("next"));
    session.evaluate(search_preamble);
    std::mt19937 random(1984);
    const char* const names[] = {"AB",           "ab", "Ab", "BA", "A@", "A`", "NIP", "1X", "LONGER-NAME-1",
                                 "LONGER-NAME-2"};
    const char* const changes[] = {"FORTH",  "RED",    "BLUE", "DEFINITIONS", "FORTH DEFINITIONS",
                                   "CASEON", "CASEOFF"};
    std::string source;
    int markers = 0;
    for (int step = 0; step < 600; ++step) {
        const std::string name = names[random() % std::size(names)];
        switch (random() % 8) {
            case 0: source += fmt::format("FORTH DEFINITIONS MARKER M{}\n", ++markers); break;
            case 1: source += markers > 0 ? fmt::format("M{}\n", markers--) : ""; break;
            case 2: source += "CREATE " + name + " SMUDGE\n"; break;
            case 3:
            case 4: source += "CREATE " + name + "\n"; break;
            default: source.append(changes[random() % std::size(changes)]).append("\n");
        }
        for (const char* sought : names) source += fmt::format("AGREE {} ", sought);
        source += "\n";
    }
    CHECK(session.evaluate(source + "1 .").output == "1 ");
}

TEST_CASE("a name changed in place is found under its new name only") {
    runner::Session session(test::built_image("next"));
    CHECK(session.evaluate(": OLD 5 ; OLD DROP CHAR X ' OLD <NAME 1+ C!  XLD . -FIND OLD .").output ==
          "5 0 ");
}

TEST_CASE("more equal names than a row of the index holds, and names on later pages, are found") {
    runner::Session session(test::built_image("next"));
    std::string source = "0 WARNING !\n";
    for (int value = 1; value <= 600; ++value)
        source += fmt::format("{} CONSTANT A-NAME-OF-SOME-LENGTH\n", value);
    CHECK(session.evaluate(source + "A-NAME-OF-SOME-LENGTH . HP@ $4000 U< . 2 DUP + .").output == "600 0 4 ");
}
