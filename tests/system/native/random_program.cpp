#include "system/native/random_program.hpp"

#include <fmt/core.h>

#include <random>
#include <vector>

namespace vft::test {

const char* const random_program_needs = R"forth(
NEEDS J NEEDS UNLOOP NEEDS CASE NEEDS RECURSE NEEDS ['] NEEDS VALUE NEEDS TO NEEDS +TO NEEDS DEFER NEEDS IS
NEEDS <> NEEDS 0<> NEEDS U> NEEDS WITHIN NEEDS INVERT NEEDS FLIP NEEDS SPLIT NEEDS ROLL NEEDS 2ROT NEEDS 3DUP
NEEDS 2>R NEEDS 2R> NEEDS 2R@ NEEDS D- NEEDS D= NEEDS D0= NEEDS D< NEEDS DU< NEEDS M+ NEEDS DEPTH NEEDS MOVE
NEEDS CATCH NEEDS THROW NEEDS EVALUATE NEEDS S" NEEDS THREADED NEEDS EXEC: NEEDS SQRT
)forth";

namespace {

const char* const preamble = R"forth(
VARIABLE V0  VARIABLE V1  VARIABLE V2  7 VALUE HELD  300 CONSTANT FIXED  5 CONSTANT POKED
CREATE DATA 80 ALLOT  DATA 80 3 FILL
: ARRAY CREATE HERE 16 ERASE 16 ALLOT DOES> SWAP 7 AND CELLS + ;  ARRAY ROW
CODE TWICE+1 $E1 C, $29 C, $23 C, $E5 C, $DD C, $E9 C, SMUDGE
CODE CALLERS-I $1A C, $6F C, $26 C, 0 C, $E5 C, $DD C, $E9 C, SMUDGE
: BAIL IF R> DROP THEN ;
: INLINE R> DUP CELL+ >R @ ;
: PATCHED NOOP 3 + ;
: SLOW 5 * ; THREADED
: CHOOSE 1 AND EXEC: 1+ 2* ;
: ODD? DUP 1 AND IF -1 ELSE DROP 0 THEN ;
: ACT0 3 XOR ;  : ACT1 DUP V0 +! ;  : ACT2 4 0 DO 2* I + LOOP ;  : ACT3 V1 @ - ;
CREATE ACTS ' ACT0 , ' ACT1 , ' ACT2 , ' NEGATE ,
DEFER LATE  ' ACT3 IS LATE
)forth";

// In a phrase, # stands for a number, % for a small one, and _ for a positive divisor.
struct Phrase {
    const char* text;
    int takes;
    int gives;
};

// clang-format off
const std::vector<Phrase> plain_phrases{
    {"#", 0, 1}, {"#", 0, 1}, {"%", 0, 1}, {"DUP", 1, 2}, {"DUP", 1, 2}, {"OVER", 2, 3}, {"OVER", 2, 3},
    {"SWAP", 2, 2}, {"DROP", 1, 0}, {"NIP", 2, 1}, {"TUCK", 2, 3}, {"ROT", 3, 3}, {"-ROT", 3, 3},
    {"2DUP", 2, 4}, {"2SWAP", 4, 4}, {"2OVER", 4, 6}, {"2ROT", 6, 6}, {"3DUP", 3, 6}, {"2 PICK", 3, 4},
    {"4 PICK", 5, 6}, {"3 ROLL", 4, 4},
    {"+", 2, 1}, {"+", 2, 1}, {"-", 2, 1}, {"*", 2, 1}, {"AND", 2, 1}, {"OR", 2, 1}, {"XOR", 2, 1},
    {"# +", 1, 1}, {"# -", 1, 1}, {"# SWAP -", 1, 1}, {"# *", 1, 1}, {"% *", 1, 1}, {"# AND", 1, 1},
    {"255 AND", 1, 1}, {"255 AND", 1, 1}, {"15 AND", 1, 1}, {"32767 AND", 1, 1}, {"# OR", 1, 1}, {"# XOR", 1, 1},
    {"DUP *", 1, 1}, {"1+", 1, 1}, {"1-", 1, 1}, {"2+", 1, 1}, {"2*", 1, 1}, {"2/", 1, 1}, {"2/ 2/ 2/", 1, 1},
    {"2/ 2/ 2/ 2/ 2/ 2/ 2/ 2/ 2/", 1, 1}, {"NEGATE", 1, 1}, {"ABS", 1, 1}, {"INVERT", 1, 1}, {"FLIP", 1, 1},
    {"SPLIT", 1, 2}, {"% LSHIFT", 1, 1}, {"% RSHIFT", 1, 1}, {"31 AND LSHIFT", 2, 1}, {"15 AND RSHIFT", 2, 1},
    {"LSHIFT", 2, 1}, {"MIN", 2, 1}, {"MAX", 2, 1}, {"# MIN", 1, 1}, {"# MAX", 1, 1}, {"+-", 2, 1},
    {"/", 2, 1}, {"MOD", 2, 1}, {"/MOD", 2, 2}, {"_ /", 1, 1}, {"_ MOD", 1, 1}, {"# /MOD", 1, 2},
    {"*/", 3, 1}, {"*/MOD", 3, 2}, {"_ */", 2, 1}, {"DUP _ */", 1, 1}, {"% _ */MOD", 1, 2},
    {"UM*", 2, 2}, {"M*", 2, 2}, {"# UM*", 1, 2}, {"UM/MOD", 3, 2}, {"0 _ UM/MOD", 1, 2}, {"_ UM/MOD", 2, 2},
    {"7 AND _ UM/MOD", 2, 2}, {"SM/REM", 3, 2}, {"FM/MOD", 3, 2}, {"S>D", 1, 2}, {"D+", 4, 2}, {"D-", 4, 2},
    {"M+", 3, 2}, {"DNEGATE", 2, 2}, {"DABS", 2, 2}, {"D<", 4, 1}, {"DU<", 4, 1}, {"D=", 4, 1}, {"D0=", 2, 1},
    {"V0 @", 0, 1}, {"V1 @", 0, 1}, {"V2 C@", 0, 1}, {"V0 !", 1, 0}, {"V1 +!", 1, 0}, {"V2 !", 1, 0},
    {"V1 1+ C!", 1, 0}, {"HELD", 0, 1}, {"TO HELD", 1, 0}, {"+TO HELD", 1, 0}, {"FIXED", 0, 1}, {"POKED", 0, 1},
    {"63 AND DATA + @", 1, 1}, {"63 AND DATA + C@", 1, 1}, {"63 AND DATA + !", 2, 0},
    {"63 AND DATA + C!", 2, 0}, {"63 AND DATA + +!", 2, 0}, {"63 AND DATA + 2@", 1, 2},
    {"63 AND DATA + 2!", 3, 0}, {"63 AND DATA + DUP !", 1, 0}, {"63 AND DATA + COUNT", 1, 2},
    {"63 AND DATA + SWAP TOGGLE", 2, 0}, {"ROW @", 1, 1}, {"ROW !", 2, 0}, {"1 AND V0 + C!", 2, 0},
    {"DATA % + ROT 31 AND ROT FILL", 2, 0}, {"DATA % + DATA % + ROT 31 AND CMOVE", 1, 0},
    {"DATA % + DATA % + ROT 31 AND CMOVE>", 1, 0}, {"DATA % + DATA % + ROT 31 AND MOVE", 1, 0},
    {"?DUP IF 1+ ELSE # THEN", 1, 1}, {"?DUP 0= IF # THEN", 1, 1},
    {"<# #S #> + 1- C@ HLD @ C@ +", 2, 1}, {"TWICE+1", 1, 1}, {"SQRT", 1, 1},
};

const std::vector<Phrase> conditions{
    {"=", 2, 1}, {"<>", 2, 1}, {"<", 2, 1}, {">", 2, 1}, {"U<", 2, 1}, {"U>", 2, 1}, {"0=", 1, 1},
    {"0<", 1, 1}, {"0>", 1, 1}, {"0<>", 1, 1}, {"DUP # <", 1, 2}, {"DUP # >", 1, 2}, {"DUP # U<", 1, 2},
    {"DUP % =", 1, 2}, {"2DUP <", 2, 3}, {"2DUP U<", 2, 3}, {"DUP # # WITHIN", 1, 2}, {"DUP # AND", 1, 2},
    {"DUP 1 AND", 1, 2}, {"2DUP < OVER 0< AND", 2, 3}, {"DUP # > OVER 3 AND 0= OR", 1, 2},
    {"2DUP U< OVER AND 0=", 2, 3}, {"DUP 0< OVER # < XOR", 1, 2}, {"2DUP = INVERT", 2, 3},
    {"DUP 255 AND 100 <", 1, 2}, {"OVER 15 AND OVER 7 AND >", 2, 3}, {"DUP IF DUP 0< ELSE -1 THEN", 1, 2},
};

// Each of these costs the compiler some of its knowledge.
const std::vector<Phrase> awkward_phrases{
    {".", 1, 0}, {"U.", 1, 0}, {".\" text\"", 0, 0}, {"63 AND 48 + EMIT", 1, 0}, {"S\" abc\" + 1- C@", 0, 1},
    {"HEX 0 <# [CHAR] x HOLD #S #> TYPE DECIMAL", 1, 0}, {"3 AND CELLS ACTS + @ EXECUTE", 2, 1},
    {"3 AND CELLS ACTS + @ EXECUTE", 2, 1}, {"['] ACT2 EXECUTE", 1, 1}, {"LATE", 1, 1},
    {"['] ACT1 IS LATE", 0, 0}, {"INLINE [ # , ]", 0, 1}, {"CHOOSE", 2, 1}, {"SLOW", 1, 1}, {"PATCHED", 1, 1},
    {"['] 2* ['] PATCHED >BODY !", 0, 0}, {"[ ' POKED >BODY ] LITERAL !", 1, 0}, {"DEPTH", 0, 1},
    {"1 AND PICK", 3, 3}, {"1 AND ROLL", 3, 2}, {"ODD? IF 1+ ELSE # THEN", 1, 1},
    {"3 AND DUP >R 0 ?DO I # * LOOP # R> 0 ?DO + LOOP", 1, 1}, {"?DUP DUP IF + THEN", 1, 1},
    {"S\" 9 TO HELD 1+\" EVALUATE", 1, 1}, {"3 0 DO CALLERS-I + LOOP", 1, 1}, {"20 0 DO LOOP", 0, 0},
};
// clang-format on

class Generator {
public:
    explicit Generator(unsigned seed) : random_(seed), awkwardness_(seed % 3 == 0 ? 0 : below(8)) {}

    std::string program() {
        text_ = preamble;
        for (int count = 2 + below(5); count > 0; --count) define_word();
        start_word("MAIN", 0, 0);
        for (int round = 0; round < 3; ++round) {
            for (std::size_t index = words_.size(); index > 0 && index + 2 > words_.size(); --index)
                call(words_[index - 1]);
        }
        return text_ + ";\n";
    }

private:
    struct Word {
        std::string name;
        int takes = 0;
        int gives = 0;
        int cost = 0;
        bool recurses = false;
        bool throws = false;
    };

    static constexpr int most_cost = 1500;

    int below(int count) { return static_cast<int>(random_() % count); }
    bool one_in(int count) { return below(count) == 0; }

    template <typename Item>
    const Item& any_of(const std::vector<Item>& items) {
        return items[below(static_cast<int>(items.size()))];
    }

    int number() {
        static const std::vector edges{0,   1,    2,     3,      7,      127,  128,  255, 256, 257,
                                       511, 1024, 32767, -32768, -32767, -256, -255, -2,  -1};
        return one_in(2) ? any_of(edges) : one_in(2) ? below(300) - 40 : below(65536) - 32768;
    }

    void say(const std::string& words) {
        const bool is_full = text_.size() - text_.rfind('\n') > 150;
        text_ += words + (is_full ? '\n' : ' ');
    }

    void settle(int depth) {
        for (; depth_ < depth; ++depth_)
            say(one_in(2) ? std::to_string(number()) : "V" + std::to_string(below(3)) + " @");
        for (; depth_ > depth; --depth_)
            say(depth_ > 1 && !one_in(4) ? any_of<std::string>({"+", "XOR", "-"}) : "V2 +!");
    }

    void use(const Phrase& phrase) {
        settle(std::max(depth_, phrase.takes));
        std::string words;
        const std::string_view text = phrase.text;
        for (std::size_t index = 0; index < text.size(); ++index) {
            const bool stands_alone = (index == 0 || text[index - 1] == ' ') &&
                                      (index + 1 == text.size() || text[index + 1] == ' ');
            const char mark = stands_alone ? text[index] : ' ';
            words += mark == '#'   ? std::to_string(number())
                     : mark == '%' ? std::to_string(below(18))
                     : mark == '_'
                         ? std::to_string(one_in(2) ? 1 << below(15) : 1 + below(one_in(2) ? 20 : 32767))
                         : std::string(1, text[index]);
        }
        say(words);
        depth_ += phrase.gives - phrase.takes;
        word_.cost += turns_;
    }

    void condition() {
        use(any_of(conditions));
        --depth_;
    }

    void start_word(const std::string& name, int takes, int gives) {
        word_ = {name, takes, gives};
        depth_ = takes;
        say("\n: " + name);
    }

    void define_word() {
        start_word(fmt::format("W{}", words_.size()), below(6), below(6));
        if (word_.takes > 0 && one_in(5)) {
            recursion();
        } else {
            sequence(one_in(3) ? 3 : 14, word_.gives);
        }
        say(";");
        words_.push_back(word_);
    }

    // The top cell counts down.
    void recursion() {
        word_.recurses = true;
        turns_ = 8;
        say("DUP 0> IF >R");
        --depth_;
        returns_.push_back(false);
        for (int calls = 1 + below(2); calls > 0; --calls) {
            sequence(3, std::max(depth_, word_.takes - 1));
            say("R@ 1- RECURSE");
            depth_ += word_.gives - word_.takes + 1;
        }
        returns_.pop_back();
        say("R>");
        ++depth_;
        sequence(2, word_.gives);
        say("ELSE");
        depth_ = word_.takes;
        sequence(2, word_.gives);
        say("THEN");
        turns_ = 1;
    }

    void call(const Word& callee) {
        settle(std::max(depth_, callee.takes));
        if (callee.recurses) say("3 AND");
        if (callee.throws) {
            // After a THROW the cells that the word had taken hold whatever it left there.
            say(fmt::format("['] {} CATCH ?DUP IF V2 +!", callee.name));
            for (int cell = 0; cell < callee.takes; ++cell) say("DROP");
            for (int cell = 0; cell < callee.gives; ++cell) say("1");
            say("THEN");
        } else {
            say(callee.name);
        }
        depth_ += callee.gives - callee.takes;
        word_.cost += callee.cost * turns_;
    }

    void sequence(int length, int final_depth) {
        ++nesting_;
        for (int count = 1 + below(length); count > 0; --count) {
            if (depth_ > 7) settle(4);
            statement();
        }
        --nesting_;
        settle(final_depth);
    }

    void statement() {
        const int kind = below(nesting_ < 4 && word_.cost < most_cost ? 40 : 28);
        if (below(60) < awkwardness_) return use(any_of(awkward_phrases));
        if (kind < 20) return use(any_of(plain_phrases));
        if (kind < 22) return use(any_of(conditions));
        if (kind < 27) return use_return_stack();
        if (kind < 28) return leave_early();
        if (kind < 32) return choice();
        if (kind < 35 && turns_ < 40) return counted_loop();
        if (kind < 36 && turns_ < 40) return open_loop();
        if (kind < 37) return keep_on_return_stack();
        if (words_.empty()) return;
        if (const Word callee = any_of(words_); callee.cost * turns_ < most_cost) call(callee);
    }

    void use_return_stack() {
        static const std::vector<Phrase> uses{{"I", 0, 1},
                                              {"I +", 1, 1},
                                              {"I # * +", 1, 1},
                                              {"I CELLS DATA + XOR", 1, 1},
                                              {"I 3 * # + V0 +!", 0, 0},
                                              {"I 63 AND DATA + C@", 0, 1},
                                              {"I _ MOD", 0, 1}};
        if (returns_.empty()) return use(any_of(plain_phrases));
        if (returns_.size() > 1 && returns_.back() && one_in(3)) return use({"J", 0, 1});
        use(any_of(uses));
    }

    void leave_early() {
        if (word_.recurses) return;
        const int style = below(4);
        if (style == 0 && awkwardness_ > 0 && returns_.empty()) {
            settle(word_.gives);
            return use({"V0 @ 3 AND 0= BAIL", 0, 0});
        }
        condition();
        const int depth = depth_;
        say("IF");
        if (style == 1 && awkwardness_ > 0) {
            word_.throws = true;
            say("5 THROW");
        } else if (style == 2 && !returns_.empty() && returns_.back()) {
            settle(loop_depths_.back());
            say("LEAVE");
        } else {
            settle(word_.gives);
            for (auto is_loop = returns_.rbegin(); is_loop != returns_.rend(); ++is_loop)
                say(*is_loop ? "UNLOOP" : "R> DROP");
            say("EXIT");
        }
        say("THEN");
        depth_ = depth;
    }

    void choice() {
        if (one_in(5)) return case_choice();
        condition();
        const int before = depth_;
        const int after = one_in(2) ? before : below(5);
        say("IF");
        sequence(4, after);
        if (after != before || one_in(2)) {
            say("ELSE");
            depth_ = before;
            sequence(4, after);
        }
        say("THEN");
    }

    void case_choice() {
        use({"3 AND CASE", 1, 0});
        const int depth = depth_;
        for (int clause = below(3); clause < 3; ++clause) {
            say(fmt::format("{} OF", clause));
            sequence(3, depth);
            say("ENDOF");
        }
        say("ENDCASE");
    }

    void loop_body(bool is_counted) {
        constexpr int turns = 6;
        returns_.push_back(is_counted);
        loop_depths_.push_back(depth_);
        turns_ *= turns;
        sequence(6, depth_);
        turns_ /= turns;
        loop_depths_.pop_back();
        returns_.pop_back();
    }

    void counted_loop() {
        const int start = one_in(2) ? 0 : number();
        const int step = any_of<int>({1, 1, 1, 2, 3, 8, 100, 256, 5000, -1, -1, -2, -7, -300});
        const auto limit =
            static_cast<std::int16_t>(start + step * (1 + below(6)) + (one_in(2) ? 0 : step / 2));
        const int style = below(6);
        if (style == 0) use({"7 AND 0 ?DO", 1, 0});
        if (style == 1) use({"SWAP 7 AND 1+ BOUNDS DO", 2, 0});
        if (style == 2) use({step > 0 ? "DUP 9 + SWAP DO" : "DUP 9 - SWAP DO", 1, 0});
        if (style >= 3) say(fmt::format("{} {} DO", limit, start));
        loop_body(true);
        if (style == 2 && one_in(2)) return say(step > 0 ? "V0 @ 3 AND 1+ +LOOP" : "V0 @ 3 AND INVERT +LOOP");
        say(style < 2 || step == 1 ? "LOOP" : fmt::format("{} +LOOP", step));
    }

    // The count is on the return stack.
    void open_loop() {
        const int style = below(3);
        use({style == 0   ? "3 AND 1+ BEGIN >R"
             : style == 1 ? "7 AND BEGIN DUP WHILE >R"
                          : "15 AND BEGIN DUP 20 < WHILE >R",
             1, 0});
        loop_body(false);
        say(style == 0   ? "R> 1- DUP 0= UNTIL DROP"
            : style == 1 ? "R> 1- REPEAT DROP"
                         : "R> 3 + REPEAT V1 +!");
    }

    void keep_on_return_stack() {
        if (one_in(4)) return use({"2>R 2R@ + 2R> ROT", 2, 3});
        use({">R", 1, 0});
        returns_.push_back(false);
        sequence(4, below(4));
        returns_.pop_back();
        use({"R>", 0, 1});
    }

    std::mt19937 random_;
    int awkwardness_;
    std::string text_;
    std::vector<Word> words_;
    Word word_;
    int depth_ = 0;
    int nesting_ = 0;
    int turns_ = 1;
    std::vector<bool> returns_;  // true for a counted loop's two cells, false for one cell
    std::vector<int> loop_depths_;
};

}  // namespace

std::string random_program(unsigned seed) { return Generator(seed).program(); }

}  // namespace vft::test
