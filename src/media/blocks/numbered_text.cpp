#include "media/blocks/numbered_text.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "media/blocks/screen_line.hpp"

namespace vft::media {
namespace {

constexpr std::string_view index_heading = "Index:";

// What follows "Scr#" or "Screen#".
std::optional<std::string_view> after_heading_mark(std::string_view line) {
    const std::size_t hash = line.find('#');
    if (hash == std::string_view::npos) return std::nullopt;
    const std::vector<std::string_view> words = language::split_at_blanks(line.substr(0, hash));
    const std::string_view word = words.size() == 1 ? words.front() : "";
    if (!equal_ignoring_case(word, "Scr") && !equal_ignoring_case(word, "Screen")) return std::nullopt;
    return line.substr(hash + 1);
}

struct NumberedLine {
    int number;
    std::string_view content;
};

// The number ends by the third column, and one blank parts it from the content.
std::optional<NumberedLine> as_numbered_line(std::string_view line) {
    const auto take_blank = [&line] {
        std::string_view rest = line;
        const char32_t first = rest.empty() ? 0 : take_character(rest);
        if (first != ' ' && first != language::no_break_space) return false;
        line = rest;
        return true;
    };
    std::size_t indent = 0;
    while (take_blank()) ++indent;
    const std::size_t digits = std::min(line.find_first_not_of("0123456789"), line.size());
    const std::optional<int> number = whole_number(line.substr(0, digits), 99);
    line.remove_prefix(digits);
    if (!number || indent == 0 || indent + digits > 3 || !(line.empty() || take_blank())) return std::nullopt;
    return NumberedLine{*number, line};
}

// A script that dumps a whole store writes binary blocks as they are, line ends and all.
bool is_raw_dump(std::string_view text) {
    if (!text.starts_with("File:")) return false;
    while (!text.empty()) {
        const std::size_t before = text.size();
        const char32_t character = take_character(text);
        const bool is_utf8 = character < 0x80 || before - text.size() > 1;
        if (!is_utf8 || (character < ' ' && character != '\n' && character != '\t')) return true;
    }
    return false;
}

class NumberedParser {
public:
    NumberedParser(const SourceFile& text, int columns)
        : text_(text), is_raw_(is_raw_dump(text.text())), screens_{columns} {}

    Screens run() && {
        for (int at = 1; at <= text_.line_count(); ++at) {
            const std::string_view line = text_.line(at);
            if (const auto rest = after_heading_mark(line)) {
                store_screen();
                start_screen(at, *rest);
            } else if (trim(line) == index_heading) {
                store_screen();
            } else if (heading_ != 0) {
                take_line(at);
            } else if (!is_raw_ && as_numbered_line(line)) {
                refuse(line, "expected a heading such as 'Scr# 11' before this line");
            }
        }
        store_screen();
        return std::move(screens_);
    }

private:
    [[noreturn]] void refuse(std::string_view culprit, std::string problem) const {
        throw Error(ExitStatus::fault, text_.locate(culprit), std::move(problem));
    }

    bool is_blank(std::string_view text) const {
        return is_raw_ ? trim(text).empty() : language::word_start(text) == text.size();
    }

    void start_screen(int at, std::string_view after_mark) {
        const std::vector<std::string_view> words = language::split_at_blanks(after_mark);
        number_ = words.empty() ? after_mark : words.front();
        const int last = max_block / screens_.blocks_per_screen();
        const std::optional<int> number = whole_number(number_, last);
        if (!number) refuse(number_, fmt::format("expected the number of a screen, up to {}", last));
        heading_ = at;
        screen_ = *number;
        reader_.start_screen();
    }

    void take_line(int at) {
        const std::string_view written = text_.line(at);
        const std::optional<NumberedLine> line = as_numbered_line(written);
        const bool is_in_order = line && line->number >= std::ssize(lines_) && line->number < screen_lines;
        if (is_in_order) {
            lines_.resize(line->number);
            lines_.push_back(is_raw_ ? std::string(line->content)
                                     : reader_.read(trim_end(line->content), screens_.columns));
        } else if (is_blank(line ? line->content : written)) {
            return;
        } else if (line) {
            refuse(trim(written.substr(0, 3)), "the lines of a screen are numbered from 0 to 15, in order");
        } else if (is_raw_ && !lines_.empty()) {
            continue_raw_line(at);
        } else {
            refuse(written, "expected a line's number in three columns, and a blank, before this text");
        }
        taken_ = at;
        reader_.require_fit(lines_.back(), screens_.columns, written);
    }

    // Puts back the line ends that were data. Where the dump's own are CR LF, so became each LF of the data.
    void continue_raw_line(int at) {
        for (int before = taken_; before < at; ++before) {
            const std::string_view end = text_.saved_line_end(before);
            lines_.back() += end == text_.saved_line_end(heading_) ? "\n" : end;
            lines_.back() += text_.line(before + 1);
        }
    }

    // The screens at the two ends of a block file have only one of their blocks.
    void store_screen() {
        if (heading_ == 0) return;
        Screens one{screens_.columns};
        one.set_screen(screen_, lines_);
        const Location place = text_.locate(number_);
        for (const auto& [number, block] : one.blocks) {
            if (number >= 1 && number <= max_block) {
                screens_.require_unused(number, place);
                screens_.blocks[number] = block;
                screens_.places[number] = place;
            } else if (block != blank_block()) {
                refuse(number_, fmt::format("blocks go from 1 to {}, and this screen has text in block {}",
                                            max_block, number));
            }
        }
        lines_.clear();
        heading_ = 0;
    }

    const SourceFile& text_;
    const bool is_raw_;
    Screens screens_;
    ScreenLineReader reader_{text_};
    int heading_ = 0;  // its line in the text, or 0 outside a screen
    int taken_ = 0;    // the last line of the text that went into `lines_`
    std::string_view number_;
    int screen_ = 0;
    std::vector<std::string> lines_;
};

}  // namespace

bool is_numbered_heading(std::string_view line) { return after_heading_mark(line).has_value(); }

Screens parse_numbered_screens(const SourceFile& text, int columns) {
    return NumberedParser(text, columns).run();
}

std::string format_numbered_screens(const Screens& screens) {
    std::set<int> numbers;
    for (const auto& [number, block] : screens.blocks) {
        if (block != blank_block()) numbers.insert(number / screens.blocks_per_screen());
    }
    if (numbers.empty()) numbers.insert(1);  // a text without a heading could not be told for what it is
    std::string index = fmt::format("{}\n\n", index_heading);
    std::string listing;
    for (const int number : numbers) {
        const std::vector<std::string> lines = screens.screen(number);
        index += fmt::format("{:5} {}\n", number, screen_line_text(lines[0], Signs::ascii));
        listing += fmt::format("\nScr# {} \n", number);
        for (int line = 0; line < screen_lines; ++line)
            listing += fmt::format("{:3} {}\n", line, screen_line_text(lines[line], Signs::ascii));
    }
    return index + listing;
}

}  // namespace vft::media
