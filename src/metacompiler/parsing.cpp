#include "metacompiler/parsing.hpp"

#include <algorithm>

#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "language/scanner.hpp"
#include "metacompiler/target.hpp"

namespace vft::metacompiler {
namespace {

bool take_prefix(std::string_view& word, char prefix) {
    if (!word.starts_with(prefix)) return false;
    word.remove_prefix(1);
    return true;
}

std::optional<unsigned> digit_value(char c) {
    if (c >= '0' && c <= '9') return c - '0';
    if (to_upper(c) >= 'A' && to_upper(c) <= 'Z') return to_upper(c) - 'A' + 10;
    return std::nullopt;
}

}  // namespace

std::string_view scan_word(std::string_view line, std::size_t& position) {
    const std::size_t from = std::min(position, line.size());
    const std::size_t begin = from + language::word_start(line.substr(from));
    const std::size_t end = from + language::word_end(line.substr(from));
    std::string_view rest = line.substr(end);
    if (!rest.empty()) take_character(rest);
    position = line.size() - rest.size();
    return line.substr(begin, end - begin);
}

std::string_view scan_until(std::string_view line, std::size_t& position, char delimiter) {
    const std::size_t begin = std::min(position, line.size());
    const std::size_t end = std::min(line.find(delimiter, begin), line.size());
    position = std::min(end + 1, line.size());
    return line.substr(begin, end - begin);
}

Span span_of(const SourceFile& file, std::string_view part) {
    const auto begin = static_cast<std::uint32_t>(part.data() - file.text().data());
    return {&file, begin, begin + static_cast<std::uint32_t>(part.size())};
}

std::optional<Number> read_number(std::string_view word, unsigned base) {
    bool negative = take_prefix(word, '-');
    if (take_prefix(word, '$'))
        base = 16;
    else if (take_prefix(word, '#'))
        base = 10;
    else if (take_prefix(word, '%'))
        base = 2;
    if (!negative) negative = take_prefix(word, '-');

    Number number;
    for (const char c : word) {
        if (const auto digit = digit_value(c); digit && *digit < base) {
            number.value = number.value * base + *digit;
            number.has_digits = true;
            if (number.places >= 0) ++number.places;
        } else if (std::string_view(",./-:").find(c) != std::string_view::npos) {
            number.places = 0;
        } else {
            return std::nullopt;
        }
    }
    if (negative) number.value = 0 - number.value;
    return number;
}

Bytes to_target_text(std::string_view text) {
    Bytes codes;
    while (!text.empty()) {
        const char32_t character = take_character(text);
        const auto code = to_spectrum(character == '\t' ? ' ' : character);
        if (!code) throw Fault{"the Spectrum has no character " + describe_character(character)};
        codes.push_back(*code);
    }
    return codes;
}

Heading read_assembly_heading(std::string_view text) {
    text = trim(text);
    std::size_t position = 0;
    const std::size_t close = text.find(')');
    if (scan_word(text, position) != "(" || close == std::string_view::npos) return {};
    return {std::string(text.substr(0, close + 1)), std::string(trim(text.substr(close + 1)))};
}

Heading read_forth_heading(std::string_view text) {
    Heading heading = read_assembly_heading(text);
    const std::string rest = std::move(heading.purpose);
    std::size_t position = 0;
    heading.purpose = scan_word(rest, position) == "\\" ? trim(std::string_view(rest).substr(position)) : "";
    return heading;
}

}  // namespace vft::metacompiler
