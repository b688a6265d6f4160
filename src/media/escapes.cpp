#include "media/escapes.hpp"

#include <fmt/core.h>

#include "base/text/charset.hpp"
#include "base/text/number.hpp"
#include "base/text/text.hpp"

namespace vft::media {
namespace {

constexpr std::uint8_t first_udg = 0x90;
constexpr std::uint8_t last_udg = 0xA4;
constexpr std::uint8_t empty_block_graphic = 0x80;

std::optional<std::string> take_code_list(std::string_view& text, Bytes& codes) {
    const std::size_t close = text.find('}');
    if (close == std::string_view::npos) return "this \\{ has no }";
    for (const std::string_view item : split(text.substr(2, close - 2), ',')) {
        const std::string_view number = trim(item);
        const std::optional<std::uint64_t> code = parse_number(number);
        if (!code || *code > 0xFF) return fmt::format("'{}' is not a character code from 0 to 255", number);
        codes.push_back(low_byte(*code));
    }
    text.remove_prefix(close + 1);
    return std::nullopt;
}

}  // namespace

std::string escaped_bytes(ByteView codes) {
    std::string list;
    for (const std::uint8_t code : codes) list += (list.empty() ? "" : ",") + std::to_string(code);
    return "\\{" + list + "}";
}

std::string escaped_character(std::uint8_t code) {
    if (code == '\\') return "\\\\";
    if (code >= first_udg && code <= last_udg) return {'\\', static_cast<char>('a' + code - first_udg)};
    const auto character = from_spectrum(code);
    if (!character || code < ' ' || code == empty_block_graphic) return escaped_bytes({&code, 1});
    std::string text;
    append_utf8(text, *character);
    return text;
}

std::optional<std::string> take_escaped_character(std::string_view& text, Bytes& codes) {
    if (text.starts_with("\\{")) return take_code_list(text, codes);
    if (text.starts_with('\\')) {
        const char letter = text.size() > 1 ? to_lower(text[1]) : '\0';
        const bool is_udg = letter >= 'a' && letter <= 'a' + last_udg - first_udg;
        if (!is_udg && letter != '\\') return R"(a backslash must begin \\, \a to \u, or \{n})";
        codes.push_back(is_udg ? first_udg + (letter - 'a') : '\\');
        text.remove_prefix(2);
        return std::nullopt;
    }
    std::string_view rest = text;
    const char32_t character = take_character(rest);
    const auto code = to_spectrum(character);
    if (!code) return no_such_character(character);
    codes.push_back(*code);
    text = rest;
    return std::nullopt;
}

}  // namespace vft::media
