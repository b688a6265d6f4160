#include "build/library/forth_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/charset.hpp"
#include "base/text.hpp"
#include "media/forth_text.hpp"

namespace vft::build {
namespace {

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::any_of(words.begin(), words.end(),
                       [&](std::string_view one) { return equal_ignoring_case(word, one); });
}

bool takes_name(std::string_view word, bool compiling) {
    if (is_among(word, {"[CHAR]", "[']", "[COMPILE]", "POSTPONE", "[DEFINED]", "[UNDEFINED]"})) return true;
    if (compiling) return is_among(word, {"COMPILE"});
    return is_among(word, {":", "'", "CHAR", "CODE", "NEEDS", "INCLUDE", "CREATE", "VARIABLE", "CONSTANT",
                           "VALUE", "DEFER", "MARKER", "FORGET", "SEE"});
}

// The length of a string or comment that opens with the first `opening` characters of `rest`.
std::size_t delimited_length(std::string_view rest, std::size_t opening, char closing, bool has_escapes) {
    for (std::size_t at = opening + 1; at < rest.size(); ++at) {
        if (rest[at] == closing) return at + 1;
        if (has_escapes && rest[at] == '\\') ++at;
    }
    return rest.size();
}

void scan_line(std::string_view rest, int line, bool& compiling, std::vector<ForthToken>& tokens) {
    using Kind = ForthToken::Kind;
    bool name_follows = false;
    for (rest = trim(rest); !rest.empty(); rest = trim(rest.substr(tokens.back().text.size()))) {
        const std::string_view word = rest.substr(0, rest.find_first_of(" \t"));
        const auto add = [&](Kind kind, std::size_t length) {
            tokens.push_back({kind, rest.substr(0, length), line, compiling});
        };
        if (std::exchange(name_follows, false)) {
            add(Kind::name, word.size());
        } else if (word == "\\") {
            add(Kind::comment, rest.size());
        } else if (word == "(" || word == ".(") {
            add(word == "(" ? Kind::comment : Kind::string, delimited_length(rest, word.size(), ')', false));
        } else if (word.ends_with('"')) {
            add(Kind::string, delimited_length(rest, word.size(), '"', word.ends_with("\\\"")));
        } else {
            add(Kind::word, word.size());
            name_follows = takes_name(word, compiling);
            compiling =
                compiling ? !is_among(word, {";", "[", ";CODE"}) : is_among(word, {":", "]", ":NONAME"});
        }
    }
}

}  // namespace

bool ForthToken::is(std::string_view word) const {
    return kind == Kind::word && equal_ignoring_case(text, word);
}

std::vector<ForthToken> scan_forth(const SourceFile& source) {
    std::vector<ForthToken> tokens;
    bool compiling = false;
    for (int line = 1; line <= source.line_count(); ++line)
        scan_line(source.line(line), line, compiling, tokens);
    return tokens;
}

std::string to_spectrum_forth(const SourceFile& source) {
    std::string text = media::spectrum_source(source);
    std::replace(text.begin(), text.end(), '\r', '\n');
    std::replace(text.begin(), text.end(), '\t', ' ');

    int number = 0;
    for (const std::string_view line : split(text, '\n')) {
        ++number;
        if (line.size() <= max_forth_line) continue;
        throw Error(
            ExitStatus::fault, source.locate(source.line(number).substr(max_forth_line, 1)),
            fmt::format("this line has {} characters, and INCLUDE takes {}", line.size(), max_forth_line));
    }
    return text;
}

std::string to_spectrum_text(const SourceFile& source) {
    std::string text;
    for (std::string_view rest = source.text(); !rest.empty();) {
        const std::size_t offset = source.text().size() - rest.size();
        const char32_t character = take_character(rest);
        const std::optional<std::uint8_t> code = to_spectrum(character);
        if (!code) {
            throw Error(ExitStatus::fault, source.locate(offset),
                        fmt::format("the Spectrum has no character {}", describe_character(character)));
        }
        text.push_back(static_cast<char>(*code));
    }
    return text;
}

}  // namespace vft::build
