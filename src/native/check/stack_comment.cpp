#include "native/check/stack_comment.hpp"

#include <algorithm>

#include "base/text/text.hpp"

namespace vft::native {
namespace {

// Kinds of item whose size is in doubt. A reading takes all of a kind the same way.
enum Doubt : unsigned { bare_d = 1, numbered_d = 2, pair_of_cells = 4, parsed_text = 8, all_doubts = 15 };

bool is_among(std::string_view word, std::string_view list) {
    return std::ranges::count(split_words(list), word) > 0;
}

bool says_it_varies(std::string_view item) {
    return is_among(item, "or or: / ? ?? ??? if else [ ] { }") || item.find("..") != std::string_view::npos ||
           item.find("*x") != std::string_view::npos || item.find("…") != std::string_view::npos ||
           item.starts_with('|') || item.ends_with('|') || item.starts_with('[') || item.starts_with('{');
}

int cells_of(const std::string& item, unsigned doubts) {
    const std::string_view stem = std::string_view(item).substr(0, item.find_first_of("0123456789'|._-+/:"));
    const auto doubled_if = [doubts](Doubt doubt) { return (doubts & doubt) != 0 ? 2 : 1; };
    if (item.starts_with('"')) return 0;
    if (is_among(stem, "ud xd")) return 2;
    if (stem == "d" || item == "-d" || item == "+d") return doubled_if(item == "d" ? bare_d : numbered_d);
    if (is_among(stem, "r fp float s str string double dbl") || item.ends_with('$'))
        return doubled_if(pair_of_cells);
    if (is_among(stem, "name ccc cccc word text") || item.starts_with('<'))
        return (doubts & parsed_text) != 0 ? 0 : 1;
    return 1;
}

// Text in quotes is one item.
std::vector<std::string> items_of(std::string_view text) {
    std::vector<std::string> items;
    bool is_quoted = false;
    for (const std::string_view word : split_words(text)) {
        if (!is_quoted) items.push_back(to_lower(word));
        if (std::ranges::count(word, '"') % 2 != 0) is_quoted = !is_quoted;
    }
    return items;
}

bool is_dashes(const std::string& item) {
    return item.size() >= 2 && item.find_first_not_of('-') == std::string::npos;
}

}  // namespace

bool StackComment::allows(const Effect& effect) const {
    return varies || !effect.returns || std::ranges::any_of(readings, [&effect](const Effect& reading) {
               return effect.takes <= reading.takes &&
                      effect.gives - effect.takes == reading.gives - reading.takes;
           });
}

std::optional<StackComment> read_stack_comment(std::string_view text) {
    text = trim(text);
    if (text.starts_with("\\ ")) text = trim(text.substr(1));
    const std::size_t end = text.find(')');
    if (!text.starts_with("( ") || end == std::string_view::npos) return std::nullopt;
    std::vector<std::string> items = items_of(text.substr(1, end - 1));
    // What follows these is about something else.
    const auto is_remark = [](const std::string& item) { return is_among(item, "r: c: f: ; : \\ , ="); };
    const auto dashes = std::ranges::find_if(items, is_dashes);
    if (dashes == items.end() || std::any_of(items.begin(), dashes, is_remark)) return std::nullopt;
    const auto last = std::find_if(dashes, items.end(), is_remark);
    const std::string_view rest = trim(text.substr(end + 1));
    const bool is_followed = rest.starts_with("( ") && read_stack_comment(rest);  // by another form
    StackComment comment{std::string(text.substr(0, end + 1))};
    comment.varies = std::any_of(items.begin(), last, says_it_varies) ||
                     std::any_of(dashes + 1, last, is_dashes) ||
                     text.substr(1, end).find('(') != std::string_view::npos || is_followed;
    for (unsigned doubts = 0; doubts <= all_doubts; ++doubts) {
        Effect& reading = comment.readings.emplace_back();
        for (auto item = items.begin(); item != last; ++item) {
            if (item != dashes) (item < dashes ? reading.takes : reading.gives) += cells_of(*item, doubts);
        }
    }
    return comment;
}

}  // namespace vft::native
