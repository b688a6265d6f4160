#include "runner/errors/advice.hpp"

#include <fmt/core.h>

#include <algorithm>
#include "base/text/text.hpp"
#include "runner/errors/error_numbers.hpp"
#include "runner/needs_names.hpp"

namespace vft::runner {
namespace {

bool is_in_library(const Image& image, const std::string& word) {
    const std::vector<std::string> words = library_words(image);
    return std::any_of(words.begin(), words.end(), [name = file_of_word(word)](const std::string& known) {
        return equal_ignoring_case(file_of_word(known), name);
    });
}

// The text as it would be with the blank that other languages do not need.
std::optional<std::string> with_missing_blank(const Dictionary& dictionary, const std::string& word) {
    for (const std::string_view opener : {":", ".\"", ".(", "S\"", "\\"}) {
        if (word.size() > opener.size() && to_upper(word).starts_with(opener))
            return fmt::format("{} {}", word.substr(0, opener.size()), word.substr(opener.size()));
    }
    const std::string rest = word.substr(0, word.size() - 1);
    const bool is_number = !rest.empty() && rest.find_first_not_of("0123456789") == std::string::npos;
    if (word.ends_with(';') && (is_number || dictionary.newest_named(rest) != nullptr)) return rest + " ;";
    return std::nullopt;
}

}  // namespace

std::string advice_on_undefined(const Dictionary& dictionary, const Image& image, const std::string& word) {
    if (const Word* same = dictionary.newest_named(word))
        return same == dictionary.newest() ? "; a word cannot use its own name: see RECURSE" : "";
    if (word.empty()) return "";
    if (is_in_library(image, word))
        return fmt::format("; it is in the library: put NEEDS {} before it", word);
    if (const auto parted = with_missing_blank(dictionary, word))
        return fmt::format("; words need blanks between them: did you mean '{}'?", *parted);
    if (word.size() > 2 && to_upper(word).starts_with("0X"))
        return fmt::format("; a hexadecimal number is written ${}", word.substr(2));
    if (word.size() == 3 && word.front() == '\'' && word.back() == '\'')
        return fmt::format("; a character's code is CHAR {0}, or [CHAR] {0} in a definition", word[1]);
    if (equal_ignoring_case(word, "HELP")) return "; 'vft help WORD', in the shell, describes a word";
    const std::string slip = did_you_mean(word, dictionary.visible_names());
    return slip.empty() && word.starts_with('(') ? "; a comment needs a blank after its (" : slip;
}

std::string advice_on_library(const Image& image, const std::string& name) {
    return "; no library has it" + did_you_mean(name, library_words(image));
}

std::string advice_on_error(int number) {
    switch (number) {
        case only_for_compiling: return "; it works only inside a : definition";
        case structures_do_not_pair: return "; it does not match the innermost IF, BEGIN or DO";
        case structure_left_open: return "; an IF, BEGIN or DO may still be open";
        default: return "";
    }
}

}  // namespace vft::runner
