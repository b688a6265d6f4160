#include "language/spectrum_text.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/files/files.hpp"
#include "base/text/charset.hpp"
#include "base/text/text.hpp"

namespace vft::language {
namespace {

std::optional<char> without_accent(char32_t character) {
    constexpr char32_t first = 0xC0;
    constexpr std::string_view latin1 = "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy";
    if (character < first || character >= first + latin1.size()) return std::nullopt;
    return latin1[character - first];
}

void append_converted(std::string& stored, const SourceFile& source, std::string_view part, bool is_prose) {
    while (!part.empty()) stored += take_spectrum_code(source, part, is_prose);
}

// Forth would take a zero byte for the end of the line.
void require_includable(const SourceFile& source, std::string_view line) {
    if (const std::size_t zero = line.find('\0'); zero != std::string_view::npos) {
        throw Error(ExitStatus::fault, source.locate(line.substr(zero, 1)),
                    "there is a zero byte here; is this a text file?");
    }
    std::string_view excess = line;
    for (std::size_t count = 0; count < max_forth_line && !excess.empty(); ++count) take_character(excess);
    if (excess.empty()) return;
    throw Error(ExitStatus::fault, source.locate(excess.substr(0, 1)),
                fmt::format("this line has {} characters, and INCLUDE takes {}", count_characters(line),
                            max_forth_line));
}

}  // namespace

bool is_forth_source(const fs::path& path) {
    const std::vector<std::string_view> known = split_words(forth_extensions);
    return std::count(known.begin(), known.end(), to_lower(path_to_utf8(path.extension()))) > 0;
}

char nearest_in_prose(char32_t character) { return without_accent(character).value_or('?'); }

char take_spectrum_code(const SourceFile& source, std::string_view& rest, bool is_prose) {
    const std::string_view before = rest;
    const char32_t character = take_character(rest);
    if (const std::optional<std::uint8_t> code = to_spectrum(character)) return static_cast<char>(*code);
    if (is_prose) return nearest_in_prose(character);
    throw Error(ExitStatus::fault, source.locate(before.substr(0, before.size() - rest.size())),
                no_such_character(character));
}

std::string spectrum_line(const SourceFile& source, std::string_view line, ForthScanner& scanner) {
    std::string stored;
    scanner.start_line(line);
    while (const std::optional<ForthToken> token = scanner.next()) {
        const auto blanks = static_cast<std::size_t>(token->text.data() - line.data());
        stored += line.substr(0, blanks);
        append_converted(stored, source, token->text, token->is_prose);
        line.remove_prefix(blanks + token->text.size());
    }
    return stored += line;
}

std::string spectrum_source(const SourceFile& source) {
    std::string stored;
    ForthScanner scanner;
    for (int number = 1; number <= source.line_count(); ++number) {
        require_includable(source, source.line(number));
        stored.append(spectrum_line(source, source.line(number), scanner)).push_back('\n');
    }
    const auto is_blank = [](char c) { return c == '\t' || c == '\f' || c == '\v'; };
    std::replace_if(stored.begin(), stored.end(), is_blank, ' ');
    return stored;
}

std::string spectrum_text(const SourceFile& source) {
    std::string stored;
    append_converted(stored, source, source.text(), false);
    return stored;
}

std::string plain_name(std::string_view name) {
    std::string plain;
    while (!name.empty()) {
        const char32_t character = take_character(name);
        const bool is_printable = character >= ' ' && character <= '~';
        if (is_loose_accent(character)) continue;
        plain += is_printable ? static_cast<char>(character) : without_accent(character).value_or('_');
    }
    return plain;
}

}  // namespace vft::language
