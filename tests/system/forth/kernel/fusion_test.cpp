// Fusing must change the speed of a program and nothing else. The 48K has no room for the fuser.
#include <fmt/core.h>

#include <random>

#include "base/text/text.hpp"
#include "system/forth/kernel/booted.hpp"

using namespace vft;

namespace {

// Writes random words that take three cells and leave three. N stands for a random literal.
class ProgramWriter {
public:
    explicit ProgramWriter(unsigned seed) : random_(seed) {}

    std::string body(int depth = 0) {
        std::string text;
        for (unsigned count = 1 + random_() % 4; count > 0; --count) text += statement(depth) + "\n";
        return text;
    }

    std::string literal() { return any("0,1,2,3,-1,5,-7,255,256,32767,-32768,12345,K"); }

private:
    std::string any(std::string_view choices) {
        const std::vector<std::string_view> options = split(choices, ',');
        std::string text;
        for (const std::string_view word : split_words(options[random_() % options.size()])) {
            text += (word == "N" ? literal() : std::string(word)) + " ";
        }
        return text;
    }

    std::string test() {
        return any(
            "DUP,DUP 0=,DUP 0<,OVER 0=,OVER 0<,DUP N =,DUP N <,DUP N >,OVER N =,OVER N <,OVER N >,2DUP "
            "=,2DUP <,"
            "2DUP >,2DUP U<,V C@,V @ N <,DUP N AND");
    }

    std::string statement(int depth) {
        const unsigned kind = random_() % (depth < 2 ? 12 : 6);
        if (kind < 6) {
            return any(
                "N +,N -,N AND,N XOR,N OR,N =,N <,N >,SWAP,ROT,OVER +,OVER SWAP -,V @ +,DUP V !,DUP V +!,"
                "DUP >R + R>,DUP >R R> DROP,7 AND CELLS A + @,7 AND A SWAP CELLS + @,15 AND A + C@,"
                "2DUP 15 AND A + C!,A SWAP 7 AND + @,V DUP @ NIP XOR,N CELLS +,SKIP DUP 1 +,SKIP 1 2 +,"
                "A DUP 2@ XOR NIP +,DUP 2DUP 2DROP DROP,V DUP DROP @ +,V OVER SWAP !,DUP ROT DROP,PEEK DUP "
                "+,N [ 3 ] LITERAL + XOR,N BARE +");
        }
        const std::string inner = body(depth + 1);
        switch (kind) {
            case 6:
            case 7: return test() + "IF " + inner + "THEN";
            case 8: return test().append("IF " + inner + "ELSE ").append(body(depth + 1)) + "THEN";
            case 9: return test() + "IF 4 ELSE 5 THEN +";
            case 10: return "A 3 BOUNDS DO " + inner + "I C@ + I + I - LOOP";
            default: return "2 BEGIN DUP 0 > WHILE >R " + inner + "R> 1 - REPEAT DROP";
        }
    }

    std::mt19937 random_;
};

constexpr std::string_view fusion_preamble =
    "VARIABLE V  9 CONSTANT K  CREATE A 18 ALLOT  A 18 77 FILL\n"
    ": SKIP  R> CELL+ >R ;\n"
    ": PEEK  R@ @ ['] DUP = IF 1+ THEN ;\n"
    ": BARE ; IMMEDIATE\n";

}  // namespace

TEST_CASE("random programs give the same results with fusing on and off") {
    runner::Session session(test::built_image("next"));
    session.need("[']");
    session.evaluate(fusion_preamble);
    int shorter = 0;
    for (unsigned seed = 0; seed < 150; ++seed) {
        ProgramWriter writer(seed);
        const std::string body = writer.body();
        std::string trials;
        for (int trial = 0; trial < 9; ++trial)
            trials += writer.literal() + (trial % 3 == 2 ? "T . . . " : "");
        const auto run = [&](int fusing) {
            return session
                .evaluate(fmt::format("MARKER GONE {} FUSING ! 0 V ! A 18 77 FILL HERE\n: T NOOP {};\n"
                                      "HERE SWAP - . CR {} V ? A ? GONE",
                                      fusing, body, trials))
                .output;
        };
        const std::string plain = run(0);
        const std::string fused = run(-1);
        INFO(body);
        CHECK(split(plain, '\n').at(1) == split(fused, '\n').at(1));
        shorter += std::stoi(fused) < std::stoi(plain) ? 1 : 0;
    }
    CHECK(shorter > 100);
}

TEST_CASE("nothing fuses where a program could notice") {
    runner::Session session(test::built_image("next"));
    session.evaluate(
        "VARIABLE AT  : FROM HERE AT ! ; IMMEDIATE  : CELLS? HERE AT @ - 2/ . ; IMMEDIATE\n"
        ": BARE ; IMMEDIATE  MARKER GONE");
    const auto cells = [&](std::string_view words) {
        return std::stoi(
            session.evaluate(fmt::format("GONE MARKER GONE : T NOOP FROM {} CELLS? ;", words)).output);
    };
    CHECK(cells("OVER +") == 1);
    CHECK(cells("OVER ( a comment ) +") == 1);
    CHECK(cells("DUP 5 < IF THEN") == 3);
    CHECK(cells("OVER BARE +") == 2);
    CHECK(cells("OVER [ ] +") == 2);
    CHECK(cells("[ ' OVER , ] +") == 2);
    CHECK(cells("OVER BEGIN + AGAIN") == 4);
    CHECK(cells("IF OVER THEN +") == 4);
    CHECK(cells("COMPILE OVER +") == 3);
    CHECK(cells("LIT OVER +") == 3);
    CHECK(session.evaluate("CREATE TABLE ] OVER + [ HERE TABLE - .").output == "4 ");
    CHECK(session.evaluate(": X OVER + ; ' DUP ' X >BODY !  1 5 X . .").output == "10 1 ");
    CHECK(session.evaluate("5 CONSTANT C : Y 1 C + ; 6 ' C >BODY !  Y .").output == "7 ");
}
