#include "system/forth/kernel/booted.hpp"

namespace vft::test {

// The limits are official vForth 1.8's figures for the same phrases, measured in the same way.
TEST_CASE("words on hot paths take no more T-states than official vForth's") {
    struct Phrase {
        std::string arguments;
        std::string words;
        int official;
    };
    const Phrase phrases[] = {
        {"", "J", 522},
        {"", "K", 522},
        {"X", "TO V", 185},
        {"X", "+TO V", 207},
        {"X 1 Y", "WITHIN", 806},
        {"X", "CASE 5 OF ENDOF ENDCASE", 1290},
        {"X", "CASE 1 OF ENDOF ENDCASE", 1179},
        {"X X Y Y", "D-", 504},
        {"X X", "D0=", 410},
        {"X X X X", "D=", 1100},
        {"X X Y Y", "D<", 672},
        {"X X Y Y", "DU<", 1497},
        {"X X Y Y", "DMAX", 1476},
        {"X X Y Y", "DMIN", 1451},
        {"X X Y", "M+", 447},
        {"Y Y X Y", "M*/", 8955},
        {"X X X X X X", "2ROT", 200},
        {"X X X X 3", "ROLL", 302},
    };
    runner::Session session(built_image("next"));
    session.evaluate(
        "NEEDS J NEEDS K NEEDS VALUE NEEDS TO NEEDS +TO NEEDS WITHIN NEEDS CASE NEEDS D- NEEDS D0= NEEDS D= "
        "NEEDS DMAX NEEDS DMIN NEEDS M+ NEEDS M*/ NEEDS 2ROT NEEDS ROLL 0 VALUE V 5 CONSTANT X 900 CONSTANT "
        "Y");
    const auto cost = [&](const std::string& arguments, const std::string& words) {
        session.evaluate("MARKER GONE : TIMED " + arguments + " NOOP " + words + " NOOP S0 @ SP! ;");
        const auto tstates = static_cast<int>(session.time_word("TIMED"));
        session.evaluate("GONE");
        return tstates;
    };
    for (const Phrase& phrase : phrases) {
        INFO(phrase.words);
        CHECK(cost(phrase.arguments, phrase.words) - cost(phrase.arguments, "") <= phrase.official);
    }
}

}  // namespace vft::test
