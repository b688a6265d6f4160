// Screens to and from plain text.
#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "media/blocks/numbered_text.hpp"
#include "media/blocks/screen_line.hpp"
#include "media/blocks/screens.hpp"

namespace vft::media {
namespace {

constexpr std::string_view heading_mark = "---";

bool is_heading(std::string_view line) {
    if (!line.starts_with(heading_mark)) return false;
    const std::vector<std::string_view> words = language::split_at_blanks(line);
    if (words.size() < 2 || words[0] != heading_mark) return false;
    const std::string unit = to_lower(words[1]);
    return unit == "screen" || unit == "screens" || unit == "block" || unit == "blocks";
}

class ScreenParser {
public:
    ScreenParser(const SourceFile& text, int columns) : text_(text), screens_{columns} {}

    Screens run() && {
        for (int number = 1; number <= text_.line_count(); ++number) {
            const std::string_view line = trim_end(text_.line(number));
            if (is_heading(line)) {
                store_section();
                take_heading(line);
            } else {
                section_size_ == 0 ? take_setting(line) : take_line(line);
            }
        }
        store_section();
        return std::move(screens_);
    }

private:
    [[noreturn]] void refuse(std::string_view culprit, std::string problem) const {
        throw Error(ExitStatus::fault, text_.locate(culprit), std::move(problem));
    }

    BlockRange range_in(std::string_view word) const {
        const auto range = parse_range(word);
        if (!range)
            refuse(word, fmt::format("expected a number up to {}, or a range such as 10-20", max_block));
        return *range;
    }

    void take_setting(std::string_view line) {
        const std::vector<std::string_view> words = language::split_at_blanks(line);
        if (words.empty() || words.front().starts_with('#')) return;
        if (words[0] == "columns") {
            if (words.size() != 2 || (words[1] != "32" && words[1] != "64"))
                refuse(line, "columns must be 32 or 64");
            screens_.columns = words[1] == "32" ? 32 : 64;
        } else if (words[0] == "blocks" && words.size() == 2) {
            screens_.extent.push_back(range_in(words[1]));
            if (screens_.extent.back().first == 0) refuse(words[1], "there is no block 0");
        } else if (words[0] == "size" && words.size() == 2) {
            screens_.file_size = whole_number(words[1], max_block * block_size);
            if (!screens_.file_size) refuse(words[1], "a block file has at most 16 MB");
        } else {
            refuse(line, "expected a heading such as '--- screen 11' before this text");
        }
    }

    void take_heading(std::string_view line) {
        const std::vector<std::string_view> words = language::split_at_blanks(line);
        if (words.size() < 3) refuse(line, "this heading lacks its number");
        const int step = to_lower(words[1].front()) == 's' ? screens_.blocks_per_screen() : 1;
        const BlockRange range = range_in(words[2]);
        section_ = {range.first * step, (range.last + 1) * step - 1};
        if (section_.first < 1 || section_.last > max_block) {
            refuse(words[2], fmt::format("blocks go from 1 to {}, and this is not among them", max_block));
        }
        section_size_ = static_cast<std::size_t>(step) * block_size;
        heading_ = words[2];
        lines_.start_screen();
    }

    void take_line(std::string_view written) {
        const auto columns = static_cast<std::size_t>(screens_.columns);
        if (content_.size() == section_size_) {
            if (written.empty()) return;
            refuse(written,
                   fmt::format("there is room for only {} lines under a heading", section_size_ / columns));
        }
        const std::string line = lines_.read(written, screens_.columns);
        content_ += line + std::string(columns - line.size(), ' ');
    }

    void store_section() {
        content_.resize(section_size_, ' ');
        const Location place = section_size_ == 0 ? Location() : text_.locate(heading_);
        for (int number = section_.first; number <= section_.last; ++number) {
            screens_.require_unused(number, place);
            const std::size_t offset =
                static_cast<std::size_t>(number - section_.first) * block_size % section_size_;
            std::copy_n(&content_[offset], block_size, screens_.blocks[number].begin());
            // A run can have thousands of blocks and a heading any length: only the first keeps the line.
            screens_.places[number] =
                number == section_.first ? place : Location{place.file, place.line, place.column};
        }
        content_.clear();
    }

    const SourceFile& text_;
    Screens screens_;
    BlockRange section_;
    std::size_t section_size_ = 0;  // of the content, which a run of screens repeats
    std::string_view heading_;
    std::string content_;
    ScreenLineReader lines_{text_};
};

std::string line_text(std::string_view line) {
    const std::string text = screen_line_text(line, Signs::unicode);
    return is_heading(text) ? raw_bytes_text(text.substr(0, 1)) + text.substr(1) : text;
}

struct Section {
    std::string_view unit;
    BlockRange numbers;
    std::string body;
};

// A screen of which the store has only one block, as at both ends of a block file, is given as that block.
Section section_at(const Screens& screens, int block) {
    const int screen = block / screens.blocks_per_screen();
    const BlockRange parts = screens.blocks_of(screen);
    const auto known = [&](int number) {
        return screens.blocks.contains(number) ||
               std::any_of(screens.extent.begin(), screens.extent.end(),
                           [&](auto& range) { return range.holds(number); });
    };
    const bool whole = known(parts.first) && known(parts.last);
    const std::vector<std::string> lines = screens.screen(screen);
    const int count = whole ? screen_lines : screen_lines / 2;
    const int first = whole || block == parts.first ? 0 : count;
    Section section{whole ? "screen" : "block", {whole ? screen : block, whole ? screen : block}};
    for (int line = first; line < first + count; ++line) section.body += line_text(lines[line]) + '\n';
    section.body.erase(section.body.find_last_not_of('\n') + 1);
    return section;
}

}  // namespace

std::optional<BlockRange> parse_range(std::string_view text) {
    const std::size_t dash = text.find('-');
    const auto first = whole_number(text.substr(0, dash), max_block);
    const auto last = dash == std::string_view::npos ? first : whole_number(text.substr(dash + 1), max_block);
    return first && last && *first <= *last ? std::optional(BlockRange{*first, *last}) : std::nullopt;
}

bool is_screen_text(const SourceFile& text) {
    for (int number = 1; number <= text.line_count(); ++number) {
        if (is_heading(text.line(number)) || is_numbered_heading(text.line(number))) return true;
    }
    return text.text().starts_with("columns ") || text.text().starts_with("Index:");
}

Screens parse_screens(const SourceFile& text, int columns) {
    for (int number = 1; number <= text.line_count() && !is_heading(text.line(number)); ++number) {
        if (is_numbered_heading(text.line(number))) return parse_numbered_screens(text, columns);
    }
    return ScreenParser(text, columns).run();
}

std::string format_screens(const Screens& screens) {
    std::vector<Section> sections;
    for (const auto& [number, block] : screens.blocks) {
        if (block == blank_block()) continue;
        Section section = section_at(screens, number);
        Section* const last =
            sections.empty() || sections.back().unit != section.unit ? nullptr : &sections.back();
        if (last != nullptr && last->numbers.last == section.numbers.first) continue;
        if (last != nullptr && last->numbers.last + 1 == section.numbers.first &&
            last->body == section.body) {
            ++last->numbers.last;
        } else {
            sections.push_back(std::move(section));
        }
    }

    std::string text = fmt::format("columns {}\n", screens.columns);
    for (const BlockRange& range : screens.extent)
        text += fmt::format("blocks {}-{}\n", range.first, range.last);
    if (screens.file_size) text += fmt::format("size {}\n", *screens.file_size);
    for (const auto& [unit, numbers, body] : sections) {
        text += numbers.first == numbers.last
                    ? fmt::format("{} {} {}\n", heading_mark, unit, numbers.first)
                    : fmt::format("{} {}s {}-{}\n", heading_mark, unit, numbers.first, numbers.last);
        text += body + '\n';
    }
    return text;
}

}  // namespace vft::media
