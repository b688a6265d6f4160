#include "project/library/shelves.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <tuple>
#include <utility>

#include "base/text/text.hpp"
#include "language/scanner.hpp"

namespace vft::project {
namespace {

constexpr std::size_t shelf_columns = 32;
constexpr std::size_t shelf_text_size = shelf_columns * (media::screen_lines - 1);  // below the title
constexpr int start_up_screen = 11;
constexpr std::size_t large_package_size = 4096;

// The words of one source line. They stay on one screen, since any of them may parse the next.
struct Phrase {
    int line = 0;
    std::vector<std::string> words;
};

struct Page {
    std::string text;
    std::vector<ShelvedLine> lines;  // counted from the start of the text
    std::size_t room = shelf_text_size;
};

// Forth sees no line ends on a screen, so a string may run over one. A blank follows every word.
void flow(std::string& text, const std::string& word) {
    const std::size_t column = text.size() % shelf_columns;
    if (word.size() < shelf_columns && column + word.size() >= shelf_columns)
        text.append(shelf_columns - column, ' ');
    text += word + ' ';
}

// Adds the phrase if there is still room after it for the word that ends a screen.
bool flow_within_screen(Page& page, const Phrase& phrase, const Unit& unit) {
    std::string longer = page.text;
    for (const std::string& word : phrase.words) flow(longer, word);
    std::string ended = longer;
    flow(ended, "EXIT");
    if (ended.size() > page.room) return false;
    page.lines.push_back(
        {&unit, phrase.line, static_cast<int>(page.text.size()), static_cast<int>(longer.size())});
    page.text = std::move(longer);
    return true;
}

// A page for each screen. The last ends with a whole line.
std::vector<Page> flow_unit(const std::vector<Phrase>& phrases, const Unit& unit,
                            std::size_t first_room = shelf_text_size) {
    std::vector<Page> pages(1);
    pages.front().room = first_room;
    for (const Phrase& phrase : phrases) {
        if (flow_within_screen(pages.back(), phrase, unit)) continue;
        flow(pages.back().text, "-->");
        if (flow_within_screen(pages.emplace_back(), phrase, unit)) continue;
        throw Error(ExitStatus::fault, unit.where,
                    fmt::format("{} has a line that is too long for one screen; it begins '{}'", unit.name,
                                phrase.words.front()));
    }
    std::string& text = pages.back().text;
    flow(text, "EXIT");
    text.append((shelf_columns - text.size() % shelf_columns) % shelf_columns, ' ');
    return pages;
}

// The screen on which a unit ends, where others may follow it.
struct Tail {
    int screen = 0;
    std::string title = "\\";
    std::string text;
};

class Shelves {
public:
    Shelves(const Library& library, const ShelfPlan& plan, media::Screens& screens)
        : library_(library),
          plan_(plan),
          screens_(screens),
          screen_(plan.index_screen + plan.index_screens - 1) {}

    // Single words follow the small packages, and fill their gaps, longest first. The large packages come
    // next, and are all that a very short cartridge lacks; but for standard Forth's words, which come last.
    Shelving fill() {
        std::vector<const Unit*> units;
        for (const Unit& unit : library_.units()) units.push_back(&unit);
        const auto rank = [](const Unit* unit) {
            const auto size = static_cast<std::ptrdiff_t>(unit->text.size());
            const std::size_t place = unit->is_package ? 1 + unit->text.size() : large_package_size;
            return std::tuple(to_lower(unit->topic).starts_with("standard"), is_autoexec(*unit) ? 0 : place,
                              -size);
        };
        std::stable_sort(units.begin(), units.end(),
                         [&](auto* left, auto* right) { return rank(left) < rank(right); });
        std::vector<std::string> names;
        for (const Unit* unit : units) {
            is_autoexec(*unit) ? shelve_autoexec(*unit) : names.push_back(unit->name);
        }
        for (const Unit* unit : library_.closure(names)) shelve(*unit);
        write_index();
        return {screen_, std::move(shelved_)};
    }

private:
    static bool is_autoexec(const Unit& unit) { return equal_ignoring_case(unit.name, autoexec_name); }

    // Comments go. So does the search for a word whose line is already known.
    std::vector<Phrase> phrases_of(const Unit& unit) const {
        const SourceFile source(unit.where.file, unit.text);
        const std::vector<language::ForthToken> tokens = language::scan_forth(source);
        std::vector<Phrase> phrases;
        int line = 0;
        for (std::size_t at = 0; at < tokens.size(); ++at) {
            const language::ForthToken& token = tokens[at];
            if (token.kind == language::ForthToken::Kind::comment) continue;
            if (std::exchange(line, token.line) != token.line) phrases.push_back({line});
            const bool needs = token.is("NEEDS") && !token.compiling && at + 1 < tokens.size();
            const auto known = lines_.find(needs ? library_.find(tokens[at + 1].text) : nullptr);
            phrases.back().words.push_back(known == lines_.end() ? std::string(token.text)
                                                                 : fmt::format("#{} (NEEDS)", known->second));
        }
        return phrases;
    }

    void shelve_autoexec(const Unit& unit) {
        shelve(unit);
        if (screens_.blocks.contains(start_up_screen)) return;
        screens_.set_screen(start_up_screen,
                            {"\\ Start-up", fmt::format("#{} (NEEDS) autoexec.f", lines_.at(&unit))});
    }

    // A word that needs less than a screen fills the first gap that is large enough.
    void shelve(const Unit& unit) {
        if (lines_.contains(&unit) || shelve_from_last_gap(unit)) return;
        const std::vector<Page> pages = flow_unit(phrases_of(unit), unit);
        const auto gap = std::find_if(tails_.begin(), tails_.end(), [&](const Tail& tail) {
            return tail.text.size() + pages.front().text.size() <= shelf_text_size;
        });
        if (gap != tails_.end() && pages.size() == 1 && !unit.is_package)
            return add_page(*gap, unit, pages.front());

        screen_ = first_of_free_screens(static_cast<int>(pages.size())) - 1;
        add_screens(unit, pages);
    }

    // The words that fill gaps come before the large packages, so each of those starts in the last gap.
    bool shelve_from_last_gap(const Unit& unit) {
        if (!unit.is_package || unit.text.size() < large_package_size || tails_.empty()) return false;
        const std::size_t room = shelf_text_size - tails_.back().text.size();
        if (room == 0) return false;
        const std::vector<Page> pages = flow_unit(phrases_of(unit), unit, room);
        if (pages.size() == 1 || first_of_free_screens(static_cast<int>(pages.size()) - 1) != screen_ + 1)
            return false;
        add_page(tails_.back(), unit, pages.front());
        tails_.pop_back();
        add_screens(unit, std::span(pages).subspan(1));
        return true;
    }

    void add_screens(const Unit& unit, std::span<const Page> pages) {
        Tail tail;
        for (const Page& page : pages) {
            tail = {.screen = ++screen_};
            add_page(tail, unit, page);
        }
        tails_.push_back(std::move(tail));
    }

    // A unit is known by the line of its first page.
    void add_page(Tail& tail, const Unit& unit, const Page& page) {
        const int line = 1 + static_cast<int>(tail.text.size() / shelf_columns);
        lines_.try_emplace(&unit, tail.screen * media::screen_lines + line);
        tail.title += ' ' + unit.name;
        tail.text += page.text;
        const int start = tail.screen * media::block_size + line * static_cast<int>(shelf_columns);
        for (const ShelvedLine& one : page.lines)
            shelved_.push_back({one.unit, one.line, start + one.first, start + one.end});
        write_screen(tail.screen, tail.title, tail.text);
    }

    int first_of_free_screens(int count) const {
        int first = screen_ + 1;
        for (auto taken = screens_.blocks.lower_bound(first);
             taken != screens_.blocks.end() && taken->first < first + count; ++taken) {
            first = taken->first + 1;
        }
        if (first + count - 1 <= plan_.last_screen) return first;
        throw Error(ExitStatus::fault, plan_.where,
                    fmt::format("the library does not fit in {} screens", plan_.last_screen));
    }

    void write_screen(int number, const std::string& title, const std::string& text) {
        std::vector<std::string> lines{title.substr(0, shelf_columns - 1)};
        for (std::size_t at = 0; at < text.size(); at += shelf_columns)
            lines.push_back(text.substr(at, shelf_columns));
        screens_.set_screen(number, lines);
    }

    void write_index() {
        std::vector<std::string> pages(plan_.index_screens);
        for (const Unit& unit : library_.units()) {
            for (const std::string& name : library_.names_of(unit)) {
                std::size_t sum = 0;
                for (const char character : name) sum += static_cast<unsigned char>(to_upper(character));
                flow(pages[sum % pages.size()], fmt::format("{} #{}", name, lines_.at(&unit)));
            }
        }
        for (int number = plan_.index_screen; const std::string& page : pages) {
            if (screens_.blocks.contains(number)) {
                throw Error(
                    ExitStatus::fault, screens_.places[number],
                    fmt::format(
                        "screen {} belongs to the library's index, which INDEX_SCREEN in the manifest places",
                        number));
            }
            if (page.size() > shelf_text_size) {
                throw Error(ExitStatus::fault, plan_.where,
                            "the library's index is full; raise INDEX_SCREENS in the manifest");
            }
            write_screen(number++, "\\ Index", page);
        }
    }

    const Library& library_;
    const ShelfPlan& plan_;
    media::Screens& screens_;
    std::map<const Unit*, int> lines_;  // counted from screen 0
    int screen_;                        // the last one used
    std::vector<Tail> tails_;
    std::vector<ShelvedLine> shelved_;
};

}  // namespace

ShelfPlan shelf_plan_of(const Manifest& manifest) {
    return {manifest.memory("INDEX_SCREEN"), manifest.memory("INDEX_SCREENS"), manifest.memory("BLOCK_COUNT"),
            manifest.where()};
}

Shelving shelve_library(const Library& library, const ShelfPlan& plan, media::Screens& screens) {
    if (plan.index_screens < 1 || plan.index_screen <= start_up_screen || screens.columns != shelf_columns) {
        throw Error(ExitStatus::fault, plan.where,
                    "the library needs 32 COLUMNS, and an index of at least one screen after screen 11");
    }
    return Shelves(library, plan, screens).fill();
}

}  // namespace vft::project
