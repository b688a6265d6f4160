#include "project/app/filled_pages.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "language/layout.hpp"
#include "machine/models/next.hpp"
#include "media/containers/nex.hpp"

namespace vft::project {
namespace {

constexpr int heap_page_count = 8;
constexpr int last_page_of_1mb = 95;

// $4000 to $DFFF, and where NextZXOS keeps $6000 to $7FFF while a layer has borrowed its page.
bool is_main_memory(int page) { return std::set{10, 11, 4, 5, 0, 17}.contains(page); }
bool is_heap_page(int page) {
    return page >= language::first_heap_page && page < language::first_heap_page + heap_page_count;
}
// The launcher's own page, and NextZXOS's workspace.
bool is_system_page(int page) { return std::set{1, 14, 15, 16}.contains(page); }

std::string listed_pages(const std::set<int>& pages) {
    std::vector<std::string> runs;
    for (const int first : pages) {
        if (pages.contains(first - 1)) continue;
        int last = first;
        while (pages.contains(last + 1)) ++last;
        runs.push_back(last == first ? std::to_string(first) : fmt::format("{} to {}", first, last));
    }
    return (pages.size() == 1 ? "page " : "pages ") + join(runs, ", ");
}

}  // namespace

std::vector<Diagnostic> remarks_on_pages(const FilledPages& pages, AppKind kind, const Location& source) {
    std::vector<Diagnostic> remarks;
    const auto remark = [&](Severity severity, const std::set<int>& which, std::string_view consequence) {
        if (which.empty()) return;
        remarks.push_back({severity, source,
                           fmt::format("as it loads, this fills {}, {}", listed_pages(which), consequence)});
    };
    std::set<int> filled;
    for (const auto& page : pages.content) filled.insert(page.first);
    remark(Severity::warning, pages.of_system, "which the system uses and no program can carry");
    if (kind == AppKind::nex) {
        remark(Severity::note, {filled.upper_bound(last_page_of_1mb), filled.end()},
               "so it needs a Next with 2 MB");
    } else {
        remark(Severity::warning, filled, "which a dot command cannot carry; a .nex can");
    }
    return remarks;
}

// The kernel takes the top page for its index of names before an autoexec can take any.
PageWatch::PageWatch(machine::Machine& machine) : machine_(machine) {
    if (const std::set<int> reserved = reserved_now(); !reserved.empty()) index_page_ = *reserved.rbegin();
    for (int page = 0; machine.is_next() && page < 2 * media::Nex::bank_count; ++page)
        append(before_.emplace_back(), machine.page(page));
}

std::set<int> PageWatch::reserved_now() const {
    const auto* const next = dynamic_cast<const machine::Next*>(&machine_);
    const std::vector<int> pages = next != nullptr ? next->reserved_pages() : std::vector<int>{};
    return {pages.begin(), pages.end()};
}

FilledPages PageWatch::filled(std::size_t heap_bytes) const {
    const std::set<int> reserved = reserved_now();
    const int last_used_by_heap =
        language::first_heap_page + static_cast<int>(heap_bytes / machine::page_bytes);
    FilledPages pages;
    for (int page = 0; page < std::ssize(before_); ++page) {
        if (is_main_memory(page) || page == index_page_ || (is_heap_page(page) && page <= last_used_by_heap))
            continue;
        const bool was_taken = reserved.contains(page) && !is_heap_page(page);
        if (!was_taken && std::ranges::equal(machine_.page(page), before_[page])) continue;
        if (is_system_page(page)) {
            pages.of_system.insert(page);
        } else {
            append(pages.content[page], machine_.page(page));
        }
        if (was_taken) pages.reserved.insert(page);
    }
    return pages;
}

}  // namespace vft::project
