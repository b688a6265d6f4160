// The values of numbers and strings, and the kinds of character that delimit them.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace vft::assembler {

constexpr bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\f' || c == '\v'; }
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_letter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
constexpr bool starts_name(char c) { return is_letter(c) || c == '_'; }

inline constexpr auto name_characters = [] {
    std::array<bool, 256> table{};
    for (char c = 1; c < 127; ++c)
        table[c] = starts_name(c) || is_digit(c) || std::string_view(".?!#@").find(c) < 5;
    return table;
}();

constexpr bool continues_name(char c) { return name_characters[static_cast<std::uint8_t>(c)]; }

inline constexpr auto digit_values = [] {
    std::array<std::uint8_t, 256> table{};
    table.fill(99);
    for (char c = 1; c < 127; ++c)
        table[c] = is_digit(c) ? c - '0' : is_letter(c) ? (c | 0x20) - 'a' + 10 : 99;
    return table;
}();

constexpr int digit_value(char c) { return digit_values[static_cast<std::uint8_t>(c)]; }

constexpr std::size_t skip_blanks(std::string_view text, std::size_t at) {
    while (at < text.size() && is_blank(text[at])) ++at;
    return at;
}

// What follows the character at `at` or, if that opens a string, what follows the string.
std::size_t skip_character_or_string(std::string_view text, std::size_t at);

// Text in an 8-bit code page is taken to hold the bytes that its author wants.
bool is_in_code_page(std::string_view text, unsigned syntax);

struct StringFlaws {
    bool has_stray_backslash = false;  // it starts no escape, and so stands for itself
    bool is_in_code_page = false;
};

// These throw a Fault for a malformed token, or a character that the Spectrum lacks.
std::int32_t number_value(std::string_view token);
// `token` has its quotes and any Z or C after them.
void append_string_value(std::string& bytes, StringFlaws& flaws, std::string_view token, unsigned syntax);
// For text that has no escapes.
std::string spectrum_codes(std::string_view text, unsigned syntax);

// The value of up to nine decimal digits.
std::optional<std::int32_t> plain_decimal(std::string_view text);

}  // namespace vft::assembler
