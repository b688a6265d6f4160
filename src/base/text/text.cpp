#include "base/text/text.hpp"

#include <algorithm>
#include <numeric>

#include "base/text/charset.hpp"

namespace vft {
namespace {

constexpr std::string_view white_space = " \t\r\n";

// Edits that turn one into the other, ignoring case. Swapping two neighbours is one edit.
std::size_t edit_distance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> older(to.size() + 1);
    std::vector<std::size_t> previous(to.size() + 1);
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    const auto same = [&](std::size_t i, std::size_t j) {
        return to_upper(from[i - 1]) == to_upper(to[j - 1]);
    };
    for (std::size_t i = 1; i <= from.size(); ++i) {
        older.swap(previous);
        previous.swap(row);
        row[0] = i;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            row[j] = std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (same(i, j) ? 0 : 1)});
            if (i > 1 && j > 1 && same(i, j - 1) && same(i - 1, j))
                row[j] = std::min(row[j], older[j - 2] + 1);
        }
    }
    return row.back();
}

}  // namespace

std::string to_upper(std::string_view text) {
    std::string result(text);
    for (char& c : result) c = to_upper(c);
    return result;
}

std::string to_lower(std::string_view text) {
    std::string result(text);
    for (char& c : result) c = to_lower(c);
    return result;
}

bool equal_ignoring_case(std::string_view left, std::string_view right) {
    return std::equal(left.begin(), left.end(), right.begin(), right.end(),
                      [](char a, char b) { return to_upper(a) == to_upper(b); });
}

std::string_view trim_end(std::string_view text) {
    return text.substr(0, text.find_last_not_of(white_space) + 1);
}

std::string_view trim(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(white_space), text.size()));
    return trim_end(text);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        parts.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    parts.push_back(text);
    return parts;
}

std::vector<std::string_view> split_words(std::string_view text) {
    std::vector<std::string_view> words;
    for (text = trim(text); !text.empty(); text = trim(text.substr(words.back().size()))) {
        words.push_back(text.substr(0, text.find_first_of(white_space)));
    }
    return words;
}

std::string join(const std::vector<std::string>& items, std::string_view separator) {
    std::string text;
    for (const std::string& item : items) text.append(&item == items.data() ? "" : separator).append(item);
    return text;
}

std::optional<std::string> closest_match(std::string_view word, const std::vector<std::string>& candidates) {
    constexpr std::size_t longest_worth_comparing = 80;
    if (word.size() > longest_worth_comparing) return std::nullopt;
    std::size_t to_beat = std::clamp<std::size_t>(word.size() / 3, 1, 3) + 1;
    std::optional<std::string> best;
    for (const std::string& candidate : candidates) {
        if (candidate.size() >= word.size() + to_beat || word.size() >= candidate.size() + to_beat) continue;
        if (const std::size_t distance = edit_distance(word, candidate); distance < to_beat) {
            to_beat = distance;
            best = candidate;
        }
    }
    return best;
}

std::string did_you_mean(std::string_view word, const std::vector<std::string>& candidates) {
    const std::optional<std::string> match = closest_match(word, candidates);
    return match ? "; did you mean '" + *match + "'?" : "";
}

std::string escape_markup(std::string_view text) {
    std::string escaped;
    while (!text.empty()) {
        const char32_t character = take_character(text);
        const bool is_control = character < ' ' && character != '\n' && character != '\t';
        const bool forbidden_in_xml = is_control || character == 0xFFFE || character == 0xFFFF;
        switch (character) {
            case '&': escaped += "&amp;"; break;
            case '<': escaped += "&lt;"; break;
            case '>': escaped += "&gt;"; break;
            case '"': escaped += "&quot;"; break;
            case '\'': escaped += "&#39;"; break;
            default: append_utf8(escaped, forbidden_in_xml ? U'\uFFFD' : character);
        }
    }
    return escaped;
}

}  // namespace vft
