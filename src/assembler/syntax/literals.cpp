#include "assembler/syntax/literals.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "assembler/settings.hpp"
#include "assembler/syntax/grammar.hpp"
#include "base/text/charset.hpp"
#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

// An apostrophe also ends af' and groups digits.
bool apostrophe_opens_string(std::string_view text, std::size_t at) {
    std::size_t start = at;
    while (start > 0 && at - start < 40 && digit_value(text[start - 1]) < 36) --start;
    if (start == at) return true;
    const bool is_number =
        is_digit(text[start]) ||
        (start > 0 && std::string_view("$#'").find(text[start - 1]) != std::string_view::npos);
    return !is_number && !equal_ignoring_case(text.substr(start, at - start), "af");
}

// Takes the prefix or suffix that gives the base off the digits.
int take_base(std::string_view& digits) {
    const auto drop = [&digits](std::size_t front, std::size_t back, int base) {
        digits = digits.substr(front, digits.size() - front - back);
        return base;
    };
    const char last = to_lower(digits.back());
    if (digits[0] == '$' || digits[0] == '#') return drop(1, 0, 16);
    if (digits[0] == '%') return drop(1, 0, 2);
    const char second = digits.size() > 2 && digits[0] == '0' ? to_lower(digits[1]) : '\0';
    if (second == 'x') return drop(2, 0, 16);
    if (last == 'h') return drop(0, 1, 16);
    if (second == 'b') return drop(2, 0, 2);
    if (second == 'q') return drop(2, 0, 8);
    if (last == 'b') return drop(0, 1, 2);
    if (last == 'q' || last == 'o') return drop(0, 1, 8);
    return drop(0, last == 'd' ? 1 : 0, 10);
}

std::optional<char> escaped_character(char letter) {
    constexpr std::string_view letters = "\\\"'?0abdefnrtv";
    constexpr std::string_view codes("\\\"'?\0\a\b\x7F\x1B\f\n\r\t\v", letters.size());
    const std::size_t found = letters.find(to_lower(letter));
    return found != std::string_view::npos ? std::optional(codes[found]) : std::nullopt;
}

bool is_utf8(std::string_view text) {
    while (!text.empty()) {
        const std::size_t before = text.size();
        if (take_character(text) >= 0x80 && before - text.size() == 1) return false;
    }
    return true;
}

bool keeps_its_bytes(std::string_view text, unsigned syntax) {
    return (syntax & strings_as_saved) != 0 || !is_utf8(text);
}

// The Cyrillic letters, from code page 1251 to code page 866.
char windows_to_dos(char c) {
    const auto code = static_cast<std::uint8_t>(c);
    if (code == 0xA8) return '\xF0';
    if (code == 0xB8) return '\xF1';
    return static_cast<char>(code >= 0xF0 ? code - 0x10 : code >= 0xC0 ? code - 0x40 : code);
}

char take_spectrum_character(std::string_view& text) {
    const std::string_view before = text;
    const char32_t character = take_character(text);
    if (const auto code = to_spectrum(character)) return static_cast<char>(*code);
    throw Fault{fmt::format("the Spectrum has no character {}", describe_character(character)),
                before.substr(0, before.size() - text.size())};
}

}  // namespace

std::size_t skip_character_or_string(std::string_view text, std::size_t at) {
    const char quote = text[at];
    if (quote != '"' && (quote != '\'' || !apostrophe_opens_string(text, at))) return at + 1;
    for (++at; at < text.size(); ++at) {
        if (text[at] == '\\' && quote == '"') {
            ++at;
        } else if (text[at] == quote) {
            if (quote == '"' || text.substr(at, 2) != "''") return at + 1;
            ++at;
        }
    }
    return text.size();
}

std::int32_t number_value(std::string_view token) {
    std::string_view digits = token;
    const int base = take_base(digits);
    std::uint64_t value = 0;
    for (const char c : digits) {
        if (c == '\'' || c == '_') continue;
        if (digit_value(c) >= base) {
            throw Fault{fmt::format("'{}' is not a number: base {} has no digit '{}'", token, base, c),
                        token};
        }
        value = value * base + digit_value(c);
        if (value > UINT32_MAX) throw Fault{fmt::format("'{}' does not fit in 32 bits", token), token};
    }
    return static_cast<std::int32_t>(value);
}

bool is_in_code_page(std::string_view text, unsigned syntax) {
    return (syntax & strings_as_saved) == 0 && !is_utf8(text);
}

void append_string_value(std::string& bytes, StringFlaws& flaws, std::string_view token, unsigned syntax) {
    const char quote = token.front();
    const char suffix = token.back();
    std::string_view rest = token.substr(1, token.size() - (suffix == quote ? 2 : 3));
    const bool is_empty = rest.empty();
    const bool as_saved = keeps_its_bytes(rest, syntax);
    flaws.is_in_code_page |= as_saved && is_in_code_page(rest, syntax);
    while (!rest.empty()) {
        if (quote == '"' && rest[0] == '\\') {
            const std::optional<char> code = escaped_character(rest[1]);
            bytes += code.value_or('\\');
            rest.remove_prefix(code ? 2 : 1);
            flaws.has_stray_backslash |= !code;
        } else if (static_cast<std::uint8_t>(rest[0]) >= 0x80 && !as_saved) {
            bytes += take_spectrum_character(rest);
        } else {
            bytes += (syntax & strings_to_dos) != 0 ? windows_to_dos(rest[0]) : rest[0];
            rest.remove_prefix(rest[0] == quote ? 2 : 1);
        }
    }
    if (suffix == 'Z') bytes += '\0';
    if (suffix == 'C' && !is_empty) bytes.back() |= '\x80';
}

std::string spectrum_codes(std::string_view text, unsigned syntax) {
    if (keeps_its_bytes(text, syntax)) return std::string(text);
    std::string codes;
    while (!text.empty()) codes += take_spectrum_character(text);
    return codes;
}

std::optional<std::int32_t> plain_decimal(std::string_view text) {
    if (text.empty() || text.size() > 9 || !std::all_of(text.begin(), text.end(), is_digit))
        return std::nullopt;
    return number_value(text);
}

}  // namespace vft::assembler
