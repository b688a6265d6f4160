#include "assembler/symbols/symbol_file.hpp"

#include <algorithm>
#include <set>

#include "assembler/syntax/grammar.hpp"
#include "assembler/syntax/literals.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

// A register, an operator or one of the assembler's own defines would be read as that.
bool can_be_label(std::string_view name, const Names& keywords) {
    constexpr std::string_view reserved[]{"low",      "high",     "not",     "abs",
                                          "exist",    "sizeof",   "norel",   "_sjasmplus",
                                          "_version", "_release", "_errors", "_warnings"};
    const std::string lower = to_lower(name);
    const Name* keyword = keywords.find(name);
    const auto is_reserved = [&lower](std::string_view word) {
        return lower == word || (word[0] == '_' && lower.starts_with(word));
    };
    return starts_name(name[0]) && std::all_of(name.begin(), name.end(), continues_name) &&
           !name.starts_with("__") && (keyword == nullptr || keyword->operand == z80::Operand::none) &&
           std::none_of(std::begin(reserved), std::end(reserved), is_reserved);
}

}  // namespace

z80::Labels read_symbol_file(const SourceFile& file) {
    Budget budget;
    const Names keywords(budget);
    z80::Labels labels;
    std::set<std::string_view> taken;
    for (int number = 1; number <= file.line_count(); ++number) {
        const std::string_view line = file.line(number);
        std::vector<std::string_view> words = split_words(line);
        words.erase(
            std::find_if(words.begin(), words.end(), [](std::string_view word) { return word[0] == ';'; }),
            words.end());
        if (words.empty()) continue;
        if (words.size() != 3 || (!equal_ignoring_case(words[1], "equ") && words[1] != "=") ||
            words[0] == ":") {
            throw Error(ExitStatus::usage, file.locate(trim(line)), "expected 'name: EQU value'");
        }
        if (words[0].ends_with(':')) words[0].remove_suffix(1);
        try {
            const std::int32_t value = number_value(words[2]);
            if (value < 0 || value > 0xFFFF || !can_be_label(words[0], keywords) ||
                !taken.insert(words[0]).second)
                continue;
            labels.emplace(static_cast<std::uint16_t>(value), words[0]);
        } catch (const Fault& fault) {
            throw Error(ExitStatus::usage, file.locate(words[2]), fault.message);
        }
    }
    return labels;
}

}  // namespace vft::assembler
