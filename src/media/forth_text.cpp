#include "media/forth_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/charset.hpp"
#include "base/files.hpp"
#include "base/text.hpp"

namespace vft::media {
namespace {

// Each takes the word after it as a name, so that `CHAR (` opens no comment.
constexpr std::array<std::string_view, 9> naming_words{":",        "'",         "[']",   "CHAR", "[CHAR]",
                                                       "POSTPONE", "[COMPILE]", "NEEDS", "CODE"};

char without_accent(char32_t character) {
    constexpr char32_t first = 0xC0;
    constexpr std::string_view latin1 = "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy";
    return character >= first && character < first + latin1.size() ? latin1[character - first] : '?';
}

}  // namespace

ForthScanner::Region ForthScanner::take(char character) {
    const Region taken = region_;
    if (region_ != Region::code) {
        if (character == closer_) *this = {};
        return taken;
    }
    if (character == ' ' || character == '\t') {
        end_word();
    } else {
        word_ += to_upper(character);
    }
    return region_;
}

void ForthScanner::end_word() {
    if (word_.empty()) return;
    if (!word_is_quoted_) {
        const bool opens_quote = word_.ends_with('"') && word_.size() > 1;
        closer_ = word_ == "\\" ? '\n' : word_ == "(" || word_ == ".(" ? ')' : opens_quote ? '"' : '\0';
        if (closer_ != '\0') region_ = opens_quote || word_ == ".(" ? Region::string : Region::comment;
    }
    word_is_quoted_ =
        !word_is_quoted_ && std::find(naming_words.begin(), naming_words.end(), word_) != naming_words.end();
    word_.clear();
}

void ForthScanner::end_screen_line() {
    end_word();
    if (closer_ == '\n') *this = {};
}

char take_forth_character(const SourceFile& text, std::string_view& rest, ForthScanner& scanner) {
    const std::string_view before = rest;
    const char32_t character = take_character(rest);
    const auto code = to_spectrum(character);
    const char stored = code ? static_cast<char>(*code) : without_accent(character);
    if (scanner.take(stored) != ForthScanner::Region::comment && !code) {
        throw Error(ExitStatus::fault, text.locate(before.substr(0, before.size() - rest.size())),
                    fmt::format("the Spectrum has no character {}", describe_character(character)));
    }
    return stored;
}

bool is_forth_source(const fs::path& path) {
    const std::string extension = to_lower(path_to_utf8(path.extension()));
    return extension == ".f" || extension == ".fs" || extension == ".fth" || extension == ".4th";
}

std::string spectrum_source(const SourceFile& text) {
    std::string stored;
    for (int number = 1; number <= text.line_count(); ++number) {
        ForthScanner scanner;
        for (std::string_view rest = text.line(number); !rest.empty();)
            stored += take_forth_character(text, rest, scanner);
        stored += '\r';
    }
    return stored;
}

}  // namespace vft::media
