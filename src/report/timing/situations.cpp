// Besides the names of stack comments, a signature may hold a number, which stands for itself, "count" and
// "shift" for small ones, and the prefixes "r:" for the return stack and "t:" for the thread.
#include "report/timing/situations.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <random>

#include "base/text/text.hpp"
#include "language/primitives.hpp"

namespace vft::report {
namespace {

constexpr std::size_t most_combinations = 256;
constexpr std::size_t random_situations = 48;

struct Signed {
    std::string_view signature;
    std::string_view names;
};

constexpr std::array<Signed, 35> standard_signatures{{
    {"", "?TERMINAL KEY 1FRAME (CLS) SP@ RP@ HERE EXIT NOOP"},
    {"x", "ABS NEGATE S>D ?DUP"},
    {"x x", "+ - * / MOD /MOD UM* M* = < > U< MIN MAX DABS DNEGATE # #S"},
    {"x x x", "*/ */MOD UM/MOD SM/REM FM/MOD M/MOD M/"},
    {"x x x x", "D+"},
    {"t:x", "LIT"},
    {"t:2", "BRANCH"},
    {"f t:2", "0BRANCH"},
    {"x x t:2", "(?DO)"},
    {"r:x r:x t:2", "(LOOP) (LEAVE)"},
    {"x r:x r:x t:2", "(+LOOP)"},
    {"xt", "EXECUTE"},
    {"a", "@ C@ 2@ COUNT F_OPENDIR"},
    {"x a", "! C! +!"},
    {"x x a", "2!"},
    {"a c", "TOGGLE ENCLOSE"},
    {"a a count", "CMOVE CMOVE> (COMPARE)"},
    {"a count c", "FILL"},
    {"a a count c", "(MAP)"},
    {"x shift", "LSHIFT RSHIFT"},
    {"count", "PICK ALLOT"},
    {"c base", "DIGIT"},
    {"a newest", "(FIND)"},
    {"sp", "SP!"},
    {"rp", "RP!"},
    {"65", "(EMITC) (?EMIT)"},
    {"2", "SELECT"},
    {"2 5633", "(ROM)"},
    {"254", "P@"},
    {"0 254", "P!"},
    {"7", "REG@"},
    {"0 127", "REG!"},
    {"32", "MMU7! FAR"},
    {"0 0 0 0 469", "M_P3DOS"},
    {"a a 1", "F_OPEN"},
}};

// With a handle that is not open, so that nothing is read or written.
constexpr std::array<Signed, 3> file_signatures{{
    {"0", "F_CLOSE F_SYNC F_FGETPOS"},
    {"a 1 0", "F_READ F_WRITE F_SEEK"},
    {"a a 0", "F_READDIR"},
}};

bool is_one_of(std::string_view name, std::string_view names) {
    const std::vector<std::string_view> list = split_words(names);
    return std::find(list.begin(), list.end(), name) != list.end();
}

bool names_an_address(std::string_view name) {
    return is_one_of(name, "a a1 a2 from to name header pattern source");
}

std::string signature_from_comment(std::string_view comment) {
    std::vector<std::string_view> inputs = split_words(comment.substr(0, comment.find("--")));
    if (inputs.empty()) return "x x";
    inputs.erase(inputs.begin());
    const bool has_address = std::any_of(inputs.begin(), inputs.end(), names_an_address);
    std::vector<std::string> tokens;
    for (const std::string_view name : inputs) {
        if (names_an_address(name)) {
            tokens.emplace_back("a");
        } else if (is_one_of(name, "c f xt base newest")) {
            tokens.emplace_back(name);
        } else if (is_one_of(name, "d d1 d2 ud")) {
            tokens.emplace_back("x x");
        } else {
            tokens.emplace_back(name == "fh" ? "0" : has_address && name.starts_with('u') ? "count" : "x");
        }
    }
    return join(tokens, " ");
}

std::string signature_of_fused(const std::vector<const runner::Word*>& parts) {
    const bool touches_memory = std::any_of(parts.begin(), parts.end(), [](const runner::Word* part) {
        return is_one_of(part->name, "@ ! C@ C! +! 2@ 2!");
    });
    std::string signature = touches_memory ? "x a" : "x x";
    for (std::size_t index = 0; index < parts.size(); ++index) {
        const std::string& name = parts[index]->name;
        const bool is_added = index + 1 < parts.size() && parts[index + 1]->name == "+";
        if (name == "LIT") signature += !touches_memory ? " t:x" : is_added ? " t:count" : " t:a";
        if (name == "I") signature += touches_memory ? " r:a" : " r:x";
        if (name.ends_with("LOOP)")) signature += " r:x r:x";
        if (language::operand_of(name) == language::Operand::branch) signature += " t:2";
    }
    return signature;
}

std::vector<Address> values_of(std::string_view kind, TestBench& bench) {
    Address number = 0;
    if (std::from_chars(kind.data(), kind.data() + kind.size(), number).ec == std::errc{}) return {number};
    if (kind == "a") return {bench.text(), bench.zeros()};
    if (kind == "c") return {0, ' ', '0', '9', 'A', 'a', 'z', 255};
    if (kind == "f") return {0, 1, 256, 0xFFFF};
    if (kind == "count") return {0, 1, 16};
    if (kind == "shift") return {0, 1, 7, 8, 15, 16};
    if (kind == "base") return {2, 10, 16};
    if (kind == "xt") return {bench.next_word()};
    if (kind == "sp") return {bench.empty_stack()};
    if (kind == "rp") return {bench.empty_return_stack()};
    if (kind == "newest") return {bench.inspector().system[runner::Origin::newest_name]};
    return {0, 1, 2, 7, 70, 255, 256, 300, 30000, 0x5555, 0x7FFF, 0x8000, 0xFF00, 0xFFFE, 0xFFFF};
}

struct Slot {
    std::vector<Address> Situation::*list;
    std::vector<Address> values;
    bool takes_anything = false;
};

}  // namespace

std::optional<std::string> standard_signature(std::string_view name) {
    for (const std::span<const Signed> table :
         {std::span<const Signed>(standard_signatures), {file_signatures}}) {
        for (const Signed& entry : table) {
            if (is_one_of(name, entry.names)) return std::string(entry.signature);
        }
    }
    return std::nullopt;
}

std::string signature_of(const runner::Dictionary& dictionary, const runner::Word& word) {
    if (!word.fused_from.empty()) return signature_of_fused(dictionary.unfused(word));
    return standard_signature(word.name).value_or(signature_from_comment(word.stack_comment));
}

std::vector<Situation> situations_for(std::string_view signature, TestBench& bench) {
    std::vector<Slot> slots;
    std::size_t combinations = 1;
    for (std::string_view kind : split_words(signature)) {
        auto list = &Situation::stack;
        if (kind.starts_with("r:")) list = &Situation::return_stack;
        if (kind.starts_with("t:")) list = &Situation::operands;
        if (list != &Situation::stack) kind.remove_prefix(2);
        slots.push_back({list, values_of(kind, bench), kind == "x"});
        combinations = std::min(combinations * slots.back().values.size(), most_combinations + 1);
    }
    const bool is_sampled = combinations > most_combinations;
    const bool has_random =
        std::any_of(slots.begin(), slots.end(), [](const Slot& slot) { return slot.takes_anything; });
    std::minstd_rand random(1);  // the standard fixes its sequence, so the figures are the same everywhere
    std::vector<Situation> situations(combinations + (has_random ? random_situations : 0));
    for (std::size_t index = 0; index < situations.size(); ++index) {
        std::size_t digits = index;
        for (const Slot& slot : slots) {
            const std::size_t count = slot.values.size();
            Address value = slot.values[(is_sampled ? random() : digits) % count];
            if (is_sampled && index < count) value = slot.values[index];
            if (index >= combinations && slot.takes_anything) value = static_cast<Address>(random());
            digits /= count;
            (situations[index].*slot.list).push_back(value);
        }
    }
    return situations;
}

std::string remark_on(std::string_view signature) {
    if (is_one_of("count", signature)) return "for counts of 0 to 16";
    if (is_one_of("shift", signature)) return "for 0 to 16 places";
    return is_one_of("newest", signature) ? "for a name that is absent" : "";
}

}  // namespace vft::report
