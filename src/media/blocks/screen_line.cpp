#include "media/blocks/screen_line.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "language/spectrum_text.hpp"

namespace vft::media {
namespace {

// No Spectrum has these two characters, so they can never be part of a screen's own text.
constexpr char32_t raw_opening = U'«';
constexpr char32_t raw_closing = U'»';
constexpr std::size_t tab_width = 8;

bool is_plain(char code) { return code >= ' ' && static_cast<unsigned char>(code) < 0x80; }

}  // namespace

std::optional<int> whole_number(std::string_view text, int most, int base) {
    int value = 0;
    const auto result = std::from_chars(text.data(), text.data() + text.size(), value, base);
    const bool good = result.ec == std::errc() && result.ptr == text.data() + text.size();
    return good && value >= 0 && value <= most ? std::optional(value) : std::nullopt;
}

std::string ScreenLineReader::read(std::string_view written, int columns) {
    std::string line;
    std::string_view rest = written;
    scanner_.start_line(written);
    while (const std::optional<language::ForthToken> token = scanner_.next()) {
        while (!rest.empty() && rest.data() < token->text.data() + token->text.size())
            take_item(rest, token->is_prose, columns, line);
    }
    while (!rest.empty()) take_item(rest, false, columns, line);
    return line;
}

void ScreenLineReader::require_fit(const std::string& line, int columns, std::string_view culprit) const {
    if (std::ssize(line) <= columns) return;
    throw Error(ExitStatus::fault, text_.locate(culprit),
                fmt::format("this line is longer than {} characters", columns));
}

void ScreenLineReader::take_item(std::string_view& rest, bool is_prose, int columns,
                                 std::string& line) const {
    const std::string_view before = rest;
    const char32_t character = take_character(rest);
    if (character == raw_opening) return take_raw_bytes(rest, columns, line);
    if (is_prose && language::is_loose_accent(character)) return;
    if (character == '\t') {
        line.append(tab_width - line.size() % tab_width, ' ');
    } else {
        line += language::take_spectrum_code(text_, rest = before, is_prose);
    }
    require_fit(line, columns, before);
}

// `rest` follows the opening mark.
void ScreenLineReader::take_raw_bytes(std::string_view& rest, int columns, std::string& line) const {
    const std::string_view opening = rest;
    const char* end = nullptr;
    do {
        if (rest.empty())
            throw Error(ExitStatus::fault, text_.locate(opening.substr(0, 0)), "this « has no »");
        end = rest.data();
    } while (take_character(rest) != raw_closing);
    for (const std::string_view item : split_words({opening.data(), end})) {
        const std::size_t star = item.find('*');
        const auto code = whole_number(item.substr(0, star), 0xFF, 16);
        const auto count = star == std::string_view::npos ? 1 : whole_number(item.substr(star + 1), columns);
        if (!code || !count) {
            throw Error(ExitStatus::fault, text_.locate(item),
                        "expected a byte in hexadecimal, such as 0D, or a run, such as 00*16");
        }
        line.append(*count, static_cast<char>(*code));
        require_fit(line, columns, item);
    }
}

std::string raw_bytes_text(std::string_view bytes) {
    std::vector<std::string> items;
    while (!bytes.empty()) {
        const std::size_t run = std::min(bytes.find_first_not_of(bytes[0]), bytes.size());
        items.push_back(fmt::format("{:02X}", static_cast<unsigned char>(bytes[0])));
        if (run > 2) items.back() += fmt::format("*{}", run);
        bytes.remove_prefix(run > 2 ? run : 1);
    }
    return "«" + join(items, " ") + "»";
}

std::string screen_line_text(std::string_view line, Signs signs) {
    line = line.substr(0, line.find_last_not_of(' ') + 1);
    const auto plain_count = static_cast<std::size_t>(std::count_if(line.begin(), line.end(), is_plain));
    if (line.size() - plain_count > line.size() / 3 + 2) return raw_bytes_text(line);
    std::string text;
    while (!line.empty()) {
        const auto raw =
            static_cast<std::size_t>(std::find_if(line.begin(), line.end(), is_plain) - line.begin());
        if (raw > 0) {
            text += raw_bytes_text(line.substr(0, raw));
        } else if (signs == Signs::ascii) {
            text += line[0];
        } else {
            append_utf8(text, from_spectrum(line[0]).value_or(U'?'));
        }
        line.remove_prefix(std::max<std::size_t>(raw, 1));
    }
    return text;
}

}  // namespace vft::media
