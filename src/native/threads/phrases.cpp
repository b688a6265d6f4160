#include "native/threads/phrases.hpp"

#include <map>
#include <string>

#include "base/text/text.hpp"
#include "language/primitives.hpp"

namespace vft::native {
namespace {

constexpr Step operation(Op op) { return {.kind = Step::operate, .op = op}; }

// Names in lower case are no Forth words, and serve only the phrases.
const std::map<std::string_view, Step> single_steps{
    {"DUP", {Step::pick, 0}},
    {"OVER", {Step::pick, 1}},
    {"third", {Step::pick, 2}},
    {"fourth", {Step::pick, 3}},
    {"SWAP", {Step::roll, 1}},
    {"ROT", {Step::roll, 2}},
    {"roll-fourth", {Step::roll, 3}},
    {"roll-sixth", {Step::roll, 5}},
    {"DROP", {Step::drop}},
    {">R", {Step::to_return}},
    {"R>", {Step::from_return}},
    {"I", {Step::pick_return, 0}},
    {"I'", {Step::pick_return, 1}},
    {"J", {Step::pick_return, 2}},
    {"K", {Step::pick_return, 4}},
    {"EXIT", {Step::exit}},
    {"BRANCH", {Step::jump}},
    {"0BRANCH", {Step::jump_if_zero}},
    {"(+LOOP)", {Step::loop}},
    {"+", operation(Op::add)},
    {"-", operation(Op::subtract)},
    {"*", operation(Op::multiply)},
    {"AND", operation(Op::bit_and)},
    {"OR", operation(Op::bit_or)},
    {"XOR", operation(Op::bit_xor)},
    {"LSHIFT", operation(Op::shift_left)},
    {"RSHIFT", operation(Op::shift_right)},
    {"shift-signed", operation(Op::shift_signed)},
    {"=", operation(Op::equal)},
    {"<>", operation(Op::not_equal)},
    {"<", operation(Op::less)},
    {"U<", operation(Op::below)},
    {"/MOD", operation(Op::divide)},
    {"UM*", operation(Op::multiply_wide)},
    {"M*", operation(Op::multiply_wide_signed)},
    {"UM/MOD", operation(Op::divide_wide)},
    {"SM/REM", operation(Op::divide_wide_signed)},
    {"*/MOD", operation(Op::scale)},
    {"add-with-carry", operation(Op::add_with_carry)},
    {"split-digit", operation(Op::split_digit)},
    {"@", operation(Op::fetch)},
    {"C@", operation(Op::fetch_byte)},
    {"!", operation(Op::store)},
    {"C!", operation(Op::store_byte)},
    {"P@", operation(Op::port_in)},
    {"P!", operation(Op::port_out)},
    {"CMOVE", operation(Op::move_up)},
    {"CMOVE>", operation(Op::move_down)},
    {"FILL", operation(Op::fill)},
};

const std::map<std::string_view, std::string_view> phrases{
    // Control
    {"NOOP", ""},
    {"(DO)", "2>R"},
    {"(?DO)", "2DUP = IF 2DROP BRANCH THEN 2>R"},
    {"(LOOP)", "1 (+LOOP)"},
    {"(LEAVE)", "UNLOOP BRANCH"},
    {"(OF)", "OVER = 0BRANCH DROP"},
    {"UNLOOP", "R>DROP R>DROP"},
    // The stacks
    {"R@", "I"},
    {"R", "I"},
    {"DUP>R", "DUP >R"},
    {"R>DROP", "R> DROP"},
    {"2>R", "SWAP >R >R"},
    {"2R>", "R> R> SWAP"},
    {"2R@", "I' I"},
    {"NIP", "SWAP DROP"},
    {"TUCK", "SWAP OVER"},
    {"-ROT", "ROT ROT"},
    {"2DUP", "OVER OVER"},
    {"3DUP", "third third third"},
    {"2DROP", "DROP DROP"},
    {"2SWAP", "roll-fourth roll-fourth"},
    {"2OVER", "fourth fourth"},
    {"2ROT", "roll-sixth roll-sixth"},
    // Memory and ports
    {"+!", "DUP @ ROT + SWAP !"},
    {"2@", "DUP @ SWAP 2 + @ SWAP"},
    {"2!", "TUCK ! 2 + !"},
    {"TOGGLE", "OVER C@ XOR SWAP C!"},
    {"COUNT", "DUP C@ SWAP 1 + SWAP"},
    {"(HERE)", "DP @"},
    {"DEFER!", "3 + !"},
    {"DEFER@", "3 + @"},
    {"REG@", "9275 P! 9531 P@"},
    {"REG!", "9275 P! 9531 P!"},
    {"MMU7@", "87 REG@"},
    // Logic and comparison
    {"INVERT", "-1 XOR"},
    {"FLIP", "DUP 8 LSHIFT SWAP 8 RSHIFT OR"},
    {"SPLIT", "DUP 255 AND SWAP 8 RSHIFT"},
    {"0=", "0 ="},
    {"NOT", "0 ="},
    {"0<>", "0 <>"},
    {"0<", "0 <"},
    {"0>", "0 >"},
    {">", "SWAP <"},
    {"U>", "SWAP U<"},
    {"WITHIN", "OVER - -ROT - U>"},
    {"MIN", "2DUP > IF SWAP THEN DROP"},
    {"MAX", "2DUP < IF SWAP THEN DROP"},
    // Arithmetic
    {"1+", "1 +"},
    {"1-", "1 -"},
    {"2+", "2 +"},
    {"2-", "2 -"},
    {"2*", "1 LSHIFT"},
    {"2/", "1 shift-signed"},
    {"CELL+", "2 +"},
    {"CELL-", "2 -"},
    {"CELLS", "2*"},
    {"CHAR+", "1 +"},
    {"CHARS", ""},
    {"BOUNDS", "OVER + SWAP"},
    {"NEGATE", "0 SWAP -"},
    {"ABS", "DUP 0< IF NEGATE THEN"},
    {"/", "/MOD NIP"},
    {"MOD", "/MOD DROP"},
    {"*/", "*/MOD NIP"},
    {"M/MOD", "SM/REM"},
    // Doubles
    {"S>D", "DUP 0<"},
    {"D>S", "DROP"},
    {"D+", "ROT + -ROT add-with-carry ROT +"},
    {"D-", "ROT SWAP - -ROT 2DUP U< -ROT - -ROT +"},
    {"M+", "S>D D+"},
    {"DNEGATE", "0 0 2SWAP D-"},
    {"D0=", "OR 0="},
    {"D=", "ROT = -ROT = AND"},
    {"D<", "ROT 2DUP = IF 2DROP U< ELSE > NIP NIP THEN"},
    {"DU<", "ROT 2DUP = IF 2DROP U< ELSE U> NIP NIP THEN"},
    // Pictured numbers. Error 37 is for one that has grown down to HERE.
    {"HOLD", "HLD @ DUP DP @ = IF 37 ERROR THEN 1- DUP HLD ! C!"},
    {"#", "BASE @ split-digit 255 AND DUP 9 > IF 7 + THEN 48 + HOLD"},
    {"#S", "BEGIN # 2DUP OR 0= UNTIL 2DROP 0 0"},
};

std::optional<int> number_in(std::string_view word) {
    if (word.find_first_not_of("0123456789", word.starts_with('-') ? 1 : 0) != std::string_view::npos ||
        word == "-")
        return std::nullopt;
    return std::stoi(std::string(word));
}

class PhraseWriter {
public:
    PhraseWriter(Steps& steps, const LoadedForth& forth, Origin origin, int target)
        : steps_(steps), forth_(forth), origin_(origin), target_(target) {}

    void write(std::string_view phrase) {
        for (const std::string_view word : split_words(phrase)) {
            if (const std::optional<int> number = number_in(word)) {
                add({Step::literal, static_cast<Cell>(*number)});
            } else if (const auto single = single_steps.find(word); single != single_steps.end()) {
                Step step = single->second;
                if (step.has_label()) step.number = target_;
                add(step);
            } else if (const auto longer = phrases.find(word); longer != phrases.end()) {
                write(longer->second);
            } else if (!write_control(word)) {
                write_kernel_word(forth_.kernel_xt(word));
            }
        }
    }

private:
    void add(Step step) {
        step.origin = origin_;
        steps_.list.push_back(step);
    }

    int close() {
        const int label = open_.back();
        open_.pop_back();
        return label;
    }

    bool write_control(std::string_view word) {
        if (word == "IF") {
            add({Step::jump_if_zero, open_.emplace_back(steps_.new_label())});
        } else if (word == "ELSE") {
            const int otherwise = close();
            add({Step::jump, open_.emplace_back(steps_.new_label())});
            add({Step::label, otherwise});
        } else if (word == "THEN") {
            add({Step::label, close()});
        } else if (word == "BEGIN") {
            add({Step::label, open_.emplace_back(steps_.new_label())});
        } else if (word == "UNTIL") {
            add({Step::jump_if_zero, close()});
        } else {
            return false;
        }
        return true;
    }

    void write_kernel_word(Address xt) {
        if (forth_.kind_of(xt) != WordKind::user_variable) return add({Step::call, xt});
        add({Step::literal, forth_.system().user_area() + forth_.byte(forth_.body_of(xt))});
    }

    Steps& steps_;
    const LoadedForth& forth_;
    Origin origin_;
    int target_;
    std::vector<int> open_;
};

}  // namespace

bool has_phrase(std::string_view word) {
    return !word.empty() && (single_steps.contains(word) || phrases.contains(word) || number_in(word));
}

bool phrase_branches(std::string_view word) {
    return language::operand_of(word) == language::Operand::branch || word == "(OF)";
}

void append_phrase(Steps& steps, std::string_view phrase, const LoadedForth& forth, Origin origin,
                   int target) {
    PhraseWriter(steps, forth, origin, target).write(phrase);
}

}  // namespace vft::native
