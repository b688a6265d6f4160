#include "forth/source_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/charset.hpp"
#include "base/text.hpp"

namespace vft::forth {
namespace {

enum class Role { code, string, comment };

// Follows just enough of Forth's syntax to tell strings and comments from code.
class RoleScanner {
public:
    // A role for each byte of the line.
    std::vector<Role> scan(std::string_view line) {
        std::vector<Role> roles(line.size(), Role::code);
        std::size_t next = 0;
        const auto mark_until = [&](std::size_t end, Role role) {
            for (end = std::min(end, line.size()); next < end; ++next) roles[next] = role;
            next = std::min(next + 1, line.size());
        };
        bool is_argument = false;
        while ((next = line.find_first_not_of(blanks, next)) < line.size()) {
            const std::size_t end = std::min(line.find_first_of(blanks, next), line.size());
            const std::string token = to_upper(line.substr(next, end - next));
            const bool conditional = open_conditionals_ > 0;
            mark_until(end, conditional ? Role::comment : Role::code);
            if (std::exchange(is_argument, false)) continue;
            if (token == "\\" || token == "TESTING") {
                mark_until(line.size(), Role::comment);
            } else if (token == "(") {
                mark_until(line.find(')', next), Role::comment);
            } else if (token == ".(") {
                mark_until(line.find(')', next), Role::string);
            } else if (token.ends_with('"') && line.find('"', next) != std::string_view::npos) {
                mark_until(line.find('"', next), Role::string);
            } else {
                is_argument = takes_a_name(token);
                if (token == "[IF]") ++open_conditionals_;
                if (token == "[THEN]" && conditional) --open_conditionals_;
            }
        }
        return roles;
    }

private:
    static bool takes_a_name(std::string_view token) {
        return token == ":" || token == "'" || token == "[']" || token == "CHAR" || token == "[CHAR]" ||
               token == "[COMPILE]" || token == "POSTPONE" || token == "NEEDS";
    }

    static constexpr std::string_view blanks = " \t\f\v";
    int open_conditionals_ = 0;  // text inside [IF] may be prose that is skipped
};

[[noreturn]] void refuse_character(Location where, char32_t character, Role role) {
    if (character == 0) {
        throw Error(ExitStatus::fault, std::move(where), "there is a zero byte here; is this a text file?");
    }
    throw Error(ExitStatus::fault, std::move(where),
                fmt::format("{} has no Spectrum code, so it cannot be {}", describe_character(character),
                            role == Role::string ? "in a string" : "outside a comment"));
}

void append_spectrum_line(Bytes& bytes, const SourceFile& source, int number, RoleScanner& scanner) {
    const std::string_view line = source.line(number);
    const std::vector<Role> roles = scanner.scan(line);
    int column = 0;
    for (std::string_view rest = line; !rest.empty();) {
        const std::string_view start = rest;
        const Role role = roles[line.size() - rest.size()];
        char32_t character = take_character(rest);
        if (character == '\t' || character == '\f' || character == '\v') character = ' ';
        const auto place = [&] { return source.locate(start.substr(0, start.size() - rest.size())); };
        const std::optional<std::uint8_t> code = character == 0 ? std::nullopt : to_spectrum(character);
        if (!code && role != Role::comment) refuse_character(place(), character, role);
        if (++column <= max_line_characters) {
            bytes.push_back(code.value_or('?'));
        } else if (role != Role::comment && character != ' ') {
            throw Error(ExitStatus::fault, place(),
                        fmt::format("the line is too long: Forth reads at most {} characters a line",
                                    max_line_characters));
        }
    }
}

}  // namespace

Bytes to_spectrum_source(const SourceFile& source) {
    Bytes bytes;
    RoleScanner scanner;
    for (int line = 1; line <= source.line_count(); ++line) {
        append_spectrum_line(bytes, source, line, scanner);
        bytes.push_back('\n');
    }
    return bytes;
}

Bytes to_spectrum_line(const SourceFile& source, int line) {
    Bytes bytes;
    RoleScanner scanner;
    if (line <= source.line_count()) append_spectrum_line(bytes, source, line, scanner);
    return bytes;
}

}  // namespace vft::forth
