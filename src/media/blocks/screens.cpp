// Screens in memory: their geometry, and moving them between the two widths.
#include "media/blocks/screens.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/text/text.hpp"
#include "language/scanner.hpp"

namespace vft::media {
namespace {

[[noreturn]] void refuse_line(const Screens& screens, int screen, int line, const std::string& problem) {
    const auto place = screens.places.find(std::max(1, screen * screens.blocks_per_screen()));
    throw Error(ExitStatus::fault, place == screens.places.end() ? Location() : place->second,
                fmt::format("screen {}, line {}: {}", screen, line, problem));
}

// Forth does not see line ends on a screen, so blanks that come or go there can change a word or a string.
std::vector<std::string> lines_for_width(const Screens& screens, int screen, std::size_t columns) {
    std::vector<std::string> lines = screens.screen(screen);
    const std::size_t narrow = std::min<std::size_t>(columns, screens.columns);
    language::ForthScanner scanner(language::ForthScanner::Layout::screen);
    for (int number = 0; number < screen_lines; ++number) {
        std::string& line = lines[number];
        bool in_comment = false;
        scanner.start_line(line);
        while (const std::optional<language::ForthToken> token = scanner.next())
            in_comment =
                token->kind == language::ForthToken::Kind::comment && trim_end(token->text).size() > 1;
        line.erase(line.find_last_not_of(' ') + 1);
        if (line.size() > columns) {
            refuse_line(screens, screen, number,
                        fmt::format("its {} characters would be cut to {}", line.size(), columns));
        }
        if (number + 1 == screen_lines) break;
        if (line.size() == narrow && lines[number + 1][0] != ' ' && !in_comment) {
            refuse_line(screens, screen, number,
                        columns == narrow ? "its last word would join the first word of the next line"
                                          : "a word runs on into the next line, and would be cut in two");
        }
        if (scanner.is_in_string()) {
            refuse_line(screens, screen, number, "a string runs on into the next line, and would change");
        }
    }
    return lines;
}

}  // namespace

const Block& blank_block() {
    static const Block blank = [] {
        Block block;
        block.fill(' ');
        return block;
    }();
    return blank;
}

const Block& Screens::block(int number) const {
    const auto found = blocks.find(number);
    return found == blocks.end() ? blank_block() : found->second;
}

BlockRange Screens::blocks_of(int number) const {
    return {number * blocks_per_screen(), (number + 1) * blocks_per_screen() - 1};
}

std::vector<std::string> Screens::screen(int number) const {
    std::vector<std::string> lines;
    for (int index = blocks_of(number).first; index <= blocks_of(number).last; ++index) {
        for (int offset = 0; offset < block_size; offset += columns)
            lines.emplace_back(as_text(block(index)).substr(offset, columns));
    }
    return lines;
}

void Screens::set_screen(int number, const std::vector<std::string>& lines) {
    std::string text;
    for (const std::string& line : lines) {
        const int index = static_cast<int>(text.size()) / columns;
        if (index == screen_lines) refuse_line(*this, number, index, "a screen has only 16 lines");
        if (line.size() > static_cast<std::size_t>(columns)) {
            refuse_line(*this, number, index,
                        fmt::format("{} characters do not fit in {} columns", line.size(), columns));
        }
        text += line + std::string(columns - line.size(), ' ');
    }
    text.resize(static_cast<std::size_t>(screen_lines) * columns, ' ');
    for (int part = 0; part < blocks_per_screen(); ++part) {
        std::copy_n(&text[static_cast<std::size_t>(part) * block_size], block_size,
                    blocks[blocks_of(number).first + part].begin());
    }
}

void Screens::require_unused(int block, const Location& where) const {
    if (!blocks.contains(block)) return;
    Diagnostic twice{Severity::error, where,
                     fmt::format("screen {} is given twice", block / blocks_per_screen())};
    if (places.contains(block)) twice.note(places.at(block), "it was first given here");
    throw Error(ExitStatus::fault, {twice});
}

Screens with_columns(const Screens& screens, int columns) {
    if (screens.columns == columns) return screens;
    Screens moved{columns};
    const int step = screens.blocks_per_screen();
    std::set<int> numbers;
    for (const auto& numbered : screens.blocks) numbers.insert(numbered.first / step);
    for (const int number : numbers) {
        const std::vector<std::string> lines = lines_for_width(screens, number, columns);
        const bool exists = number >= 1 && moved.blocks_of(number).last <= max_block;
        if (exists) {
            moved.set_screen(number, lines);
            const auto place = screens.places.find(number * step);
            if (place == screens.places.end()) continue;
            for (int block = moved.blocks_of(number).first; block <= moved.blocks_of(number).last; ++block)
                moved.places[block] = place->second;
        } else if (lines != std::vector<std::string>(screen_lines)) {
            refuse_line(screens, number, 0, fmt::format("there is no such screen of {} columns", columns));
        }
    }
    for (const BlockRange& range : screens.extent) {
        const BlockRange whole{moved.blocks_of((range.first + step - 1) / step).first,
                               std::min(max_block, moved.blocks_of((range.last + 1) / step - 1).last)};
        if (whole.first <= whole.last) moved.extent.push_back(whole);
    }
    return moved;
}

Screens select_screens(const Screens& screens, int first, int last) {
    const BlockRange wanted{screens.blocks_of(first).first, screens.blocks_of(last).last};
    Screens selected{screens.columns,
                     {screens.blocks.lower_bound(wanted.first), screens.blocks.upper_bound(wanted.last)}};
    for (const BlockRange& range : screens.extent) {
        const BlockRange common{std::max(range.first, wanted.first), std::min(range.last, wanted.last)};
        if (common.first <= common.last) selected.extent.push_back(common);
    }
    selected.places = screens.places;
    return selected;
}

void merge_screens(Screens& screens, const Screens& more) {
    Screens added = with_columns(more, screens.columns);
    for (const auto& numbered : added.blocks) {
        screens.require_unused(numbered.first, added.places[numbered.first]);
        screens.blocks.insert(numbered);
    }
    screens.places.merge(added.places);
    screens.extent.insert(screens.extent.end(), added.extent.begin(), added.extent.end());
    if (added.file_size) screens.file_size = added.file_size;
}

}  // namespace vft::media
