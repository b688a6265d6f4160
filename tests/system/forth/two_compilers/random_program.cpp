#include "system/forth/two_compilers/random_program.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <random>
#include <string_view>
#include <vector>

#include "base/text/text.hpp"

namespace vft::test {
namespace {

constexpr std::string_view prelude = R"(DECIMAL
VARIABLE V0  VARIABLE V1  1234 CONSTANT K0
CREATE TABLE  HERE 16 DUP ALLOT ERASE
: ADDER CREATE , DOES> @ + ;  7 ADDER PLUS7
: TWICE, COMPILE DUP COMPILE + ; IMMEDIATE
)";

// In each pattern, e is code that pushes one cell, s is code that leaves the stack alone, n is a number,
// v is a variable and c is an expression for compile time. l is s inside a counted loop.
constexpr std::string_view expressions =
    "e e +|e e -|e e *|e e AND|e e OR|e e XOR|e n +|e n -|e n AND|e n XOR|e n =|e n <|e n >|e e U<|e e <|e e "
    "=|"
    "e e MIN|e e MAX|e e 1 OR /|e e 1 OR MOD|e e SWAP -|e e OVER + XOR|e 0=|e 0<|e NEGATE|e ABS|e 2/|e 3 "
    "LSHIFT|"
    "e 5 RSHIFT|e e UM* XOR|e e M* +|e 7 AND CELLS TABLE + @|e 15 AND TABLE + C@|v DUP @ SWAP @ +|e PLUS7|e "
    "TWICE,|"
    "e DUP >R R> +|e e >R R> DROP|e IF e ELSE e THEN|e DUP IF 1+ THEN|e DUP n < IF NEGATE THEN|"
    "e DUP 0= IF DROP n THEN|e IF n ELSE n THEN e +|e e IF DROP n THEN 5 +|[ c ] LITERAL|e [ c ] LITERAL +";
constexpr std::string_view statements =
    "e v !|e v +!|e e 15 AND TABLE + C!|s s|e IF s THEN|e e = IF s ELSE s THEN|e n > IF s THEN|e 0< IF s "
    "THEN|"
    "3 0 DO l LOOP|e 3 AND 0 ?DO l LOOP|0 4 DO l -2 +LOOP|4 0 DO e IF LEAVE THEN l LOOP|"
    "3 BEGIN s 1- DUP 0= UNTIL DROP|2 BEGIN DUP WHILE s 1- REPEAT DROP";
constexpr std::string_view constants = "n n +|n n *|n K0 XOR|n 7 /|n n MAX PLUS7|n n <";

class ProgramWriter {
public:
    explicit ProgramWriter(unsigned seed) : random_(seed) {}

    std::string write(int word_count) {
        std::string text(prelude);
        std::string calls;
        for (; words_ < word_count; ++words_) {
            may_call_ = words_ > 0;
            text += fmt::format(": W{}\n{}\n;\n", words_, expand("s e", 3, false));
            if (below(3) == 0) text += fmt::format("W{} ' K0 >BODY !\n", words_);
            calls += fmt::format("W{} .\n", words_);
        }
        return text + ": MAIN\n" + calls + "V0 ? V1 ? ;\n";
    }

private:
    unsigned below(std::size_t count) { return static_cast<unsigned>(random_() % count); }

    std::string number() {
        constexpr int edges[] = {0, 1, 2, 3, -1, 255, 256, 32767, -32768};
        const int any = static_cast<int>(below(65536)) - 32768;
        return std::to_string(below(2) == 0 ? edges[below(std::size(edges))] : any);
    }

    std::string leaf(bool in_loop) {
        if (may_call_ && !in_loop && below(6) == 0) {
            may_call_ = false;
            return fmt::format("W{}", below(std::min(words_, 3)));
        }
        switch (below(4)) {
            case 0: return fmt::format("V{} @", below(2));
            case 1: return in_loop ? "I" : "K0";
            default: return number();
        }
    }

    std::string any_of(std::string_view patterns, int depth, bool in_loop) {
        const auto choices = split(patterns, '|');
        return expand(choices[below(choices.size())], depth, in_loop);
    }

    std::string fill(std::string_view part, int depth, bool in_loop) {
        if (part == "n") return number();
        if (part == "v") return fmt::format("V{}", below(2));
        if (part == "c") return any_of(constants, 0, false);
        if (part == "e") return depth <= 0 ? leaf(in_loop) : any_of(expressions, depth - 1, in_loop);
        if (part != "s" && part != "l") return std::string(part);
        in_loop = in_loop || part == "l";
        return (depth <= 0 ? expand("e v +!", 0, in_loop) : any_of(statements, depth - 1, in_loop)) + "\n";
    }

    std::string expand(std::string_view pattern, int depth, bool in_loop) {
        std::vector<std::string> parts;
        for (const auto part : split_words(pattern)) parts.push_back(fill(part, depth, in_loop));
        return join(parts, " ") + (depth == 1 ? "\n" : "");
    }

    std::mt19937 random_;
    int words_ = 0;
    bool may_call_ = false;
};

}  // namespace

std::string random_program(unsigned seed, int word_count) { return ProgramWriter(seed).write(word_count); }

}  // namespace vft::test
