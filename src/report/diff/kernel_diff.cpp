#include "report/diff/kernel_diff.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <functional>
#include <set>

#include "base/text/text.hpp"

namespace vft::report {
namespace {

bool is_relative_jump(std::uint8_t opcode) {
    return opcode == 0x10 || opcode == 0x18 || (opcode & 0xE7) == 0x20;
}

class KernelComparison {
public:
    KernelComparison(const KernelParts& first, const KernelParts& second) : first_(first), second_(second) {
        pair_by([](const KernelPart& part) { return part.name; });
        pair_by([](const KernelPart& part) { return to_upper(part.name); });
        while (pair_renamed()) {
        }
    }

    std::vector<WordChange> changes() const {
        std::vector<WordChange> found;
        for (const KernelPart& old : first_.parts()) {
            const KernelPart* now = partner_of(&old);
            if (now == nullptr) {
                found.push_back(
                    {.change = Change::removed, .name = old.name, .before = decompile(first_, old)});
                continue;
            }
            if (old.name != now->name && old.is_word) found.push_back({Change::renamed, old.name, now->name});
            if (std::optional<WordChange> change = change_of(old, *now)) found.push_back(std::move(*change));
        }
        for (const KernelPart& now : second_.parts()) {
            if (!taken_.contains(&now))
                found.push_back(
                    {.change = Change::added, .name = now.name, .after = decompile(second_, now)});
        }
        return found;
    }

private:
    const KernelPart* partner_of(const KernelPart* old) const {
        const auto found = partners_.find(old);
        return found == partners_.end() ? nullptr : found->second;
    }

    void pair(const KernelPart& old, const KernelPart& now) {
        partners_[&old] = &now;
        taken_.insert(&now);
    }

    // Words of one name are paired in order.
    void pair_by(const std::function<std::string(const KernelPart&)>& key) {
        std::multimap<std::string, const KernelPart*> waiting;
        for (const KernelPart& now : second_.parts()) {
            if (!taken_.contains(&now)) waiting.emplace(key(now), &now);
        }
        for (const KernelPart& old : first_.parts()) {
            const auto found = waiting.lower_bound(key(old));
            if (partner_of(&old) != nullptr || found == waiting.end() || found->first != key(old)) continue;
            pair(old, *found->second);
            waiting.erase(found);
        }
    }

    // A word under a new name has the old body. That may only show once the words in it are paired.
    bool pair_renamed() {
        const std::size_t before = partners_.size();
        for (const KernelPart& old : first_.parts()) {
            for (const KernelPart& now : second_.parts()) {
                if (partner_of(&old) != nullptr) break;
                if (taken_.contains(&now) || now.size != old.size || now.is_word != old.is_word) continue;
                partners_[&old] = &now;
                if (differing_offsets(old, now).empty()) {
                    taken_.insert(&now);
                } else {
                    partners_.erase(&old);
                }
            }
        }
        return partners_.size() > before;
    }

    // In a word whose size has changed, a place may keep its distance from the start or from the end.
    bool is_same_address(int old, int now) const {
        const std::optional<KernelPlace> from = first_.place_of(old);
        const KernelPart* partner = from ? partner_of(from->part) : nullptr;
        if (old == first_.image().end() && now == second_.image().end()) return true;
        if (partner == nullptr) return false;
        if (from->offset < 0 && partner->header && old == from->part->header->start)
            return now == partner->header->start;
        const int offset = now - partner->xt;
        return offset == from->offset ||
               (from->offset > 0 && partner->size - offset == from->part->size - from->offset);
    }

    bool is_same_heap_pointer(int old, int now) const {
        if (first_.image().heap.empty()) return false;
        if (old == std::ssize(first_.image().heap)) return now == std::ssize(second_.image().heap);
        if (first_.word_at(language::heap_window + old) != nullptr)
            return is_same_address(language::heap_window + old, language::heap_window + now);
        return std::any_of(partners_.begin(), partners_.end(), [&](const auto& pair) {
            const std::optional<language::Header>& from = pair.first->header;
            const std::optional<language::Header>& to = pair.second->header;
            return from && to &&
                   ((old == from->name_field && now == to->name_field) ||
                    (old == from->link_field && now == to->link_field) ||
                    (old == from->xt_field() && now == to->xt_field()));
        });
    }

    // Whether the cells at these two addresses differ only because something has moved.
    bool holds_moved_address(int old, int now) const {
        const language::KernelImage& left = first_.image();
        const language::KernelImage& right = second_.image();
        if (left.cell(old) == right.cell(now)) return false;
        const auto jump_target = [](const language::KernelImage& image, int at) {
            return at + 2 + static_cast<std::int8_t>(image.byte(at + 1));
        };
        // An added or removed word is told once, and not again as a change to the newest name.
        if (left.cell(old) == left[language::Origin::newest_name] &&
            right.cell(now) == right[language::Origin::newest_name])
            return true;
        return is_same_address(left.cell(old), right.cell(now)) ||
               is_same_heap_pointer(left.cell(old), right.cell(now)) ||
               (is_relative_jump(left.byte(old)) && left.byte(old) == right.byte(now) &&
                is_same_address(jump_target(left, old), jump_target(right, now)));
    }

    // For parts of one size. The bytes do not say where the addresses lie, so this takes the reading that
    // leaves the fewest differences.
    std::vector<int> differing_offsets(const KernelPart& old, const KernelPart& now) const {
        const auto differs = [&](int offset) {
            return first_.image().byte(old.xt + offset) != second_.image().byte(now.xt + offset);
        };
        std::vector<int> fewest(old.size + 2);
        std::vector<bool> is_moved(old.size);
        for (int offset = old.size - 1; offset >= 0; --offset) {
            fewest[offset] = fewest[offset + 1] + (differs(offset) ? 1 : 0);
            is_moved[offset] = offset + 2 <= old.size && fewest[offset + 2] < fewest[offset] &&
                               holds_moved_address(old.xt + offset, now.xt + offset);
            if (is_moved[offset]) fewest[offset] = fewest[offset + 2];
        }
        std::set<int> offsets;
        for (int offset = 0; offset < old.size; offset += is_moved[offset] ? 2 : 1) {
            if (!is_moved[offset] && differs(offset)) offsets.insert(offset);
        }
        // An equal cell is a change if another word has come to lie at that address.
        for (const Phrase& phrase : first_.is_thread(old) ? decompile(first_, old) : std::vector<Phrase>()) {
            if (phrase.is_call && !is_same_address(first_.image().cell(old.xt + phrase.offset),
                                                   second_.image().cell(now.xt + phrase.offset)))
                offsets.insert(phrase.offset);
        }
        return {offsets.begin(), offsets.end()};
    }

    std::optional<WordChange> change_of(const KernelPart& old, const KernelPart& now) const {
        WordChange change{Change::changed, old.name};
        if (old.size == now.size) {
            change.offsets = differing_offsets(old, now);
        } else {
            change.remark = fmt::format("{} bytes, now {}", old.size, now.size);
        }
        if (old.header && now.header && old.header->immediate != now.header->immediate)
            change.remark += fmt::format("{}{} immediate", change.remark.empty() ? "" : "; ",
                                         now.header->immediate ? "now" : "no longer");
        if (change.offsets.empty() && change.remark.empty()) return std::nullopt;
        change.before = decompile(first_, old);
        change.after = decompile(second_, now);
        return change;
    }

    const KernelParts& first_;
    const KernelParts& second_;
    std::map<const KernelPart*, const KernelPart*> partners_;
    std::set<const KernelPart*> taken_;
};

}  // namespace

std::string_view change_name(Change change) {
    constexpr std::array<std::string_view, 4> names{"added", "removed", "renamed", "changed"};
    return names.at(static_cast<std::size_t>(change));
}

std::vector<WordChange> compare_kernels(const KernelParts& first, const KernelParts& second) {
    return KernelComparison(first, second).changes();
}

std::vector<std::string> changed_cells(const WordChange& change) {
    if (change.offsets.empty() || !change.remark.empty()) return {change.name};
    std::vector<std::string> cells;
    int covered = -1;
    for (const int offset : change.offsets) {
        if (offset <= covered) continue;
        cells.push_back(offset == 0 ? change.name + "+0" : place_name(change.name, offset));
        covered = offset + 1;
    }
    return cells;
}

}  // namespace vft::report
