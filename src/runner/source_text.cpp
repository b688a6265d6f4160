#include "runner/source_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/text/charset.hpp"
#include "language/spectrum_text.hpp"

namespace vft::runner {
namespace {

enum class Role : std::uint8_t { code, string, file_name, prose, comment };  // prose is what [IF] may skip

// A role for each byte of the line.
std::vector<Role> roles_in(std::string_view line, language::ForthScanner& scanner) {
    using Kind = language::ForthToken::Kind;
    std::vector<Role> roles(line.size(), Role::code);
    bool is_file_name = false;
    bool is_heading = false;
    scanner.start_line(line);
    while (const std::optional<language::ForthToken> token = scanner.next()) {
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

std::optional<std::uint8_t> code_of(char32_t character, Role role) {
    if (character == '\t' || character == '\f' || character == '\v') return ' ';
    if (role == Role::file_name && character > 0xA0 && character <= 0xFF) return low_byte(character);
    const std::optional<std::uint8_t> code = character == 0 ? std::nullopt : to_spectrum(character);
    return !code && (role == Role::prose || role == Role::comment) ? '?' : code;
}

[[noreturn]] void refuse_character(Location where, char32_t character, Role role) {
    if (character == 0) {
        throw Error(ExitStatus::fault, std::move(where), "there is a zero byte here; is this a text file?");
    }
    throw Error(ExitStatus::fault, std::move(where),
                fmt::format("{} has no Spectrum code, so it cannot be {}", describe_character(character),
                            role == Role::string ? "in a string" : "outside a comment"));
}

void append_spectrum_line(Bytes& bytes, const SourceFile& source, int number,
                          language::ForthScanner& scanner) {
    const std::string_view line = source.line(number);
    const std::vector<Role> roles = roles_in(line, scanner);
    std::size_t column = 0;
    for (std::string_view rest = line; !rest.empty();) {
        const std::string_view start = rest;
        const Role role = roles[line.size() - rest.size()];
        const char32_t character = take_character(rest);
        const auto place = [&] { return source.locate(start.substr(0, start.size() - rest.size())); };
        const std::optional<std::uint8_t> code = code_of(character, role);
        if (!code) refuse_character(place(), character, role);
        if (++column <= language::max_forth_line) {
            bytes.push_back(*code);
        } else if (role != Role::comment && *code != ' ') {
            throw Error(ExitStatus::fault, place(),
                        fmt::format("the line is too long: Forth reads at most {} characters a line",
                                    language::max_forth_line));
        }
    }
}

}  // namespace

Bytes to_spectrum_source(const SourceFile& source) {
    Bytes bytes;
    language::ForthScanner scanner;
    for (int line = 1; line <= source.line_count(); ++line) {
        append_spectrum_line(bytes, source, line, scanner);
        bytes.push_back('\n');
    }
    return bytes;
}

}  // namespace vft::runner
