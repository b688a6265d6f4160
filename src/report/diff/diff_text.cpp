#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "base/text/text.hpp"
#include "report/diff/image_diff.hpp"

namespace vft::report {
namespace {

constexpr std::size_t widest_diff_line = 100;

std::vector<std::string> texts_of(const std::vector<Phrase>& phrases) {
    std::vector<std::string> texts;
    for (const Phrase& phrase : phrases) texts.push_back(phrase.text);
    return texts;
}

// Two blanks part the phrases, since a phrase has single ones inside.
std::string marked_lines(char mark, const std::vector<Phrase>& phrases) {
    std::string text;
    std::string line;
    for (const Phrase& phrase : phrases) {
        if (!line.empty() && line.size() + phrase.text.size() > widest_diff_line)
            text += fmt::format("  {}{}\n", mark, std::exchange(line, ""));
        line += (line.empty() ? " " : "  ") + phrase.text;
    }
    return line.empty() ? text : text + fmt::format("  {}{}\n", mark, line);
}

// Of a table, only the entries that differ are worth showing.
std::vector<Phrase> phrases_at(const std::vector<Phrase>& phrases, const std::vector<int>& offsets) {
    std::vector<Phrase> chosen;
    for (const int offset : offsets) {
        const auto holder = std::find_if(phrases.rbegin(), phrases.rend(),
                                         [offset](const Phrase& phrase) { return phrase.offset <= offset; });
        if (holder != phrases.rend() && (chosen.empty() || chosen.back().offset != holder->offset))
            chosen.push_back(*holder);
    }
    return chosen;
}

std::string word_change_text(const WordChange& word) {
    std::string text = fmt::format("{} {}", change_name(word.change), word.name);
    if (word.change == Change::renamed) text += " to " + word.new_name;
    if (!word.remark.empty()) text += ": " + word.remark;
    if (word.remark.empty() && !word.offsets.empty()) text += " at " + join(changed_cells(word), ", ");
    const bool is_table = word.name == "ORIGIN" && !word.offsets.empty();
    return text + "\n" + marked_lines('-', is_table ? phrases_at(word.before, word.offsets) : word.before) +
           marked_lines('+', is_table ? phrases_at(word.after, word.offsets) : word.after);
}

std::string diff_summary(const ImageDiff& diff) {
    if (diff.is_empty())
        return fmt::format("{} and {} are the same, in all {} words\n", diff.first, diff.second,
                           diff.same_words);
    std::vector<std::string> counts;
    for (const Change change : {Change::added, Change::removed, Change::renamed, Change::changed}) {
        const auto count = std::count_if(diff.words.begin(), diff.words.end(),
                                         [change](const WordChange& word) { return word.change == change; });
        if (count > 0) counts.push_back(fmt::format("{} {}", count, change_name(change)));
    }
    counts.push_back(fmt::format("{} the same", diff.same_words));
    return fmt::format("Words: {}. Screens that differ: {}. Files that differ: {}.\n", join(counts, ", "),
                       diff.screens.size(), diff.files.size());
}

}  // namespace

std::string diff_as_text(const ImageDiff& diff) {
    std::string text = diff.is_empty() ? "" : fmt::format("--- {}\n+++ {}\n", diff.first, diff.second);
    for (const WordChange& word : diff.words) text += word_change_text(word);
    for (const ScreenChange& screen : diff.screens) {
        text += fmt::format("changed screen {}\n", screen.screen);
        for (const LineChange& line : screen.lines) {
            if (!line.before.empty()) text += fmt::format("  - {:2} {}\n", line.line, line.before);
            if (!line.after.empty()) text += fmt::format("  + {:2} {}\n", line.line, line.after);
        }
    }
    for (const FileChange& file : diff.files)
        text += fmt::format("{} file {}\n", change_name(file.change), file.name);
    return text + diff_summary(diff);
}

std::string diff_as_json(const ImageDiff& diff) {
    using Json = nlohmann::ordered_json;
    Json json{{"first", diff.first},           {"second", diff.second},  {"same", diff.is_empty()},
              {"same_words", diff.same_words}, {"words", Json::array()}, {"screens", Json::array()},
              {"files", Json::array()}};
    for (const WordChange& word : diff.words) {
        Json& one =
            json["words"].emplace_back(Json{{"change", change_name(word.change)}, {"name", word.name}});
        if (word.change == Change::renamed) one["new_name"] = word.new_name;
        if (word.change == Change::changed) one["cells"] = changed_cells(word);
        if (!word.remark.empty()) one["remark"] = word.remark;
        if (!word.before.empty()) one["before"] = texts_of(word.before);
        if (!word.after.empty()) one["after"] = texts_of(word.after);
    }
    for (const ScreenChange& screen : diff.screens) {
        Json& one = json["screens"].emplace_back(Json{{"screen", screen.screen}, {"lines", Json::array()}});
        for (const LineChange& line : screen.lines)
            one["lines"].push_back({{"line", line.line}, {"before", line.before}, {"after", line.after}});
    }
    for (const FileChange& file : diff.files)
        json["files"].push_back({{"change", change_name(file.change)}, {"name", file.name}});
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace vft::report
