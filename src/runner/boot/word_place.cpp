#include "runner/boot/word_place.hpp"

#include <algorithm>

#include "base/text/charset.hpp"
#include "base/text/text.hpp"

namespace vft::runner {

void point_at_word(Location& where, int reached) {
    std::u32string line;
    for (std::string_view rest = where.source_line; !rest.empty();) line += take_character(rest);
    auto end = static_cast<std::size_t>(std::clamp(reached, 0, static_cast<int>(line.size())));
    while (end > 0 && line[end - 1] <= ' ') --end;
    std::size_t begin = end;
    while (begin > 0 && line[begin - 1] > ' ') --begin;
    while (end < line.size() && line[end] > ' ') ++end;
    where.column = static_cast<int>(begin) + 1;
    where.width = static_cast<int>(end - begin);
}

void point_at_name(Location& where, std::string_view name) {
    for (const std::string_view token : split_words(where.source_line)) {
        if (!equal_ignoring_case(token, name)) continue;
        const std::string_view before(where.source_line.data(), token.data());
        return point_at_word(where, count_characters(before) + 1);
    }
}

std::string underlined_text(const Location& where) {
    std::string text;
    std::string_view rest = where.source_line;
    for (int column = 1; !rest.empty() && column < where.column + where.width; ++column) {
        const char32_t character = take_character(rest);
        if (column >= where.column) append_utf8(text, character);
    }
    return text;
}

}  // namespace vft::runner
