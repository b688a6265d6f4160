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

// What a stretch of a line is to Forth. Prose is what [IF] may skip.
enum class Role : std::uint8_t { code, string, file_name, prose, comment };

// A role for each byte of the line.
std::vector<Role> roles_in(std::string_view line, ForthScanner& scanner) {
    using Kind = ForthToken::Kind;
    std::vector<Role> roles(line.size(), Role::code);
    bool is_file_name = false;
    bool is_heading = false;
    scanner.start_line(line);
    while (const std::optional<ForthToken> token = scanner.next()) {
        const Role role = token->kind == Kind::comment || is_heading ? Role::comment
                          : is_file_name                             ? Role::file_name
                          : token->is_prose                          ? Role::prose
                          : token->kind == Kind::string              ? Role::string
                                                                     : Role::code;
        std::fill_n(roles.begin() + (token->text.data() - line.data()), token->text.size(), role);
        is_file_name = token->is("INCLUDE");
        is_heading = is_heading || (token->is("TESTING") && !token->compiling);
    }
    return roles;
}

// Removes the first character from `rest`, a view into `source`.
char take_source_code(const SourceFile& source, std::string_view& rest, Role role) {
    const std::string_view before = rest;
    const char32_t character = take_character(rest);
    const auto refusal = [&](std::string message) {
        return Error(ExitStatus::fault, source.locate(before.substr(0, before.size() - rest.size())),
                     std::move(message));
    };
    // Forth would take a zero byte for the end of the line.
    if (character == 0) throw refusal("there is a zero byte here; is this a text file?");
    if (is_forth_blank(character)) return ' ';
    if (role == Role::file_name && character > 0xA0 && character <= 0xFF) return static_cast<char>(character);
    if (const std::optional<std::uint8_t> code = to_spectrum(character)) return static_cast<char>(*code);
    if (role == Role::prose || role == Role::comment) return nearest_in_prose(character);
    throw refusal(fmt::format("{} has no Spectrum code, so it cannot be {}", describe_character(character),
                              role == Role::string ? "in a string" : "outside a comment"));
}

void append_source_line(std::string& stored, const SourceFile& source, std::string_view line,
                        ForthScanner& scanner) {
    const std::vector<Role> roles = roles_in(line, scanner);
    std::size_t column = 0;
    for (std::string_view rest = line; !rest.empty();) {
        const std::string_view start = rest;
        const Role role = roles[line.size() - rest.size()];
        const char code = take_source_code(source, rest, role);
        if (++column <= max_forth_line) {
            stored += code;
        } else if (role != Role::comment && code != ' ') {
            throw Error(ExitStatus::fault, source.locate(start.substr(0, start.size() - rest.size())),
                        fmt::format("the line is too long: Forth reads at most {} characters a line",
                                    max_forth_line));
        }
    }
    stored += '\n';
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
    if (character == no_break_space) return ' ';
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
        append_converted(stored, source, line.substr(0, blanks), true);
        append_converted(stored, source, token->text, token->is_prose);
        line.remove_prefix(blanks + token->text.size());
    }
    append_converted(stored, source, line, true);
    return stored;
}

std::string spectrum_source(const SourceFile& source) {
    std::string stored;
    ForthScanner scanner;
    for (int number = 1; number <= source.line_count(); ++number)
        append_source_line(stored, source, source.line(number), scanner);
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
