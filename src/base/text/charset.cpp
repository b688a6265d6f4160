#include "base/text/charset.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace vft {
namespace {

constexpr std::uint8_t spectrum_pound = 0x60;
constexpr std::uint8_t spectrum_copyright = 0x7F;
constexpr std::uint8_t first_block_graphic = 0x80;
constexpr std::u32string_view block_graphics = U" ▝▘▀▗▐▚▜▖▞▌▛▄▟▙█";
constexpr char control_z = 0x1A;

enum class Encoding { bytes, utf16_little, utf16_big };

// Without a mark, UTF-16 shows as a zero in every second byte of mostly ASCII text.
Encoding detect_encoding(ByteView saved) {
    if (saved.size() < 2) return Encoding::bytes;
    if (word_at(saved, 0) == 0xFEFF) return Encoding::utf16_little;
    if (word_at(saved, 0) == 0xFFFE) return Encoding::utf16_big;
    const std::size_t pairs = std::min<std::size_t>(saved.size() / 2, 256);
    std::size_t little = 0;
    std::size_t big = 0;
    for (std::size_t pair = 0; pair < pairs; ++pair) {
        little += saved[2 * pair] != 0 && saved[2 * pair + 1] == 0;
        big += saved[2 * pair] == 0 && saved[2 * pair + 1] != 0;
    }
    if (little * 4 > pairs * 3) return Encoding::utf16_little;
    return big * 4 > pairs * 3 ? Encoding::utf16_big : Encoding::bytes;
}

bool is_surrogate(char32_t character) { return character >= 0xD800 && character <= 0xDFFF; }

std::string utf16_to_utf8(ByteView saved, Encoding encoding) {
    const auto unit = [&](std::size_t offset) -> char32_t {
        return encoding == Encoding::utf16_little ? word_at(saved, offset)
                                                  : make_word(saved[offset], saved[offset + 1]);
    };
    std::string text;
    for (std::size_t offset = 0; offset + 1 < saved.size(); offset += 2) {
        char32_t character = unit(offset);
        if ((character & 0xFC00) == 0xD800 && offset + 3 < saved.size() &&
            (unit(offset + 2) & 0xFC00) == 0xDC00) {
            offset += 2;
            character = 0x10000 + ((character & 0x3FF) << 10 | (unit(offset) & 0x3FF));
        }
        append_utf8(text, is_surrogate(character) ? U'\uFFFD' : character);
    }
    return text;
}

// Nothing if it is cut short, longer than it need be, a surrogate, or beyond Unicode.
std::optional<char32_t> decode_sequence(std::string_view text, std::size_t length) {
    if (length > text.size()) return std::nullopt;
    char32_t character = text.front() & (0x7F >> length);
    for (const char byte : text.substr(1, length - 1)) {
        if ((byte & 0xC0) != 0x80) return std::nullopt;
        character = character << 6 | (byte & 0x3F);
    }
    const char32_t least = length == 4 ? 0x10000 : length == 3 ? 0x800 : 0x80;
    if (character < least || character > 0x10FFFF || is_surrogate(character)) return std::nullopt;
    return character;
}

}  // namespace

char32_t take_character(std::string_view& text) {
    const auto lead = static_cast<unsigned char>(text.front());
    const std::size_t length = lead >= 0xF5 ? 1 : lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : lead >= 0xC2 ? 2 : 1;
    const std::optional<char32_t> character = length > 1 ? decode_sequence(text, length) : std::nullopt;
    text.remove_prefix(character ? length : 1);
    return character.value_or(lead);
}

void append_utf8(std::string& text, char32_t character) {
    const int more = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    const unsigned lead = more == 0 ? 0 : 0xFF80U >> more;
    text.push_back(static_cast<char>(lead | character >> 6 * more));
    for (int shift = 6 * (more - 1); shift >= 0; shift -= 6) {
        text.push_back(static_cast<char>(0x80 | (character >> shift & 0x3F)));
    }
}

int count_characters(std::string_view text) {
    int count = 0;
    for (; !text.empty(); ++count) take_character(text);
    return count;
}

std::string with_line_feeds(std::string_view text) {
    std::string result;
    result.reserve(text.size() + 1);
    for (std::size_t end = text.find('\r'); end != std::string_view::npos; end = text.find('\r')) {
        result.append(text.substr(0, end)).push_back('\n');
        text.remove_prefix(end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
    }
    result.append(text);
    if (!result.empty() && result.back() != '\n') result.push_back('\n');
    return result;
}

std::string normalise_text(ByteView saved) { return with_line_feeds(decode_text(saved)); }

std::string decode_text(ByteView saved) {
    const Encoding encoding = detect_encoding(saved);
    const std::string converted = encoding == Encoding::bytes ? "" : utf16_to_utf8(saved, encoding);
    std::string_view text = encoding == Encoding::bytes ? as_text(saved) : converted;
    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    while (text.starts_with(byte_order_mark)) text.remove_prefix(byte_order_mark.size());
    const std::size_t tail = text.find_last_not_of("\r\n\x1A") + 1;
    return std::string(text.substr(0, text.find(control_z, tail)));
}

std::optional<std::uint8_t> to_spectrum(char32_t character) {
    if (character < 0x80) return static_cast<std::uint8_t>(character);
    if (character == U'£') return spectrum_pound;
    if (character == U'©') return spectrum_copyright;
    if (character == U'↑') return '^';
    const std::size_t graphic = block_graphics.find(character);
    if (graphic == std::u32string_view::npos) return std::nullopt;
    return static_cast<std::uint8_t>(first_block_graphic + graphic);
}

std::optional<char32_t> from_spectrum(std::uint8_t code) {
    if (code == spectrum_pound) return U'£';
    if (code == spectrum_copyright) return U'©';
    if (code < first_block_graphic) return code;
    if (code >= first_block_graphic + block_graphics.size()) return std::nullopt;
    return block_graphics[code - first_block_graphic];
}

std::string describe_character(char32_t character) {
    std::string shown;
    append_utf8(shown, character < ' ' ? U'?' : character);
    return fmt::format("'{}' (U+{:04X})", shown, static_cast<std::uint32_t>(character));
}

std::string no_such_character(char32_t character) {
    return "the Spectrum has no character " + describe_character(character);
}

}  // namespace vft
