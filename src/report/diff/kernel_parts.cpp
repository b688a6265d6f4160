#include "report/diff/kernel_parts.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace vft::report {
namespace {

int start_of(const KernelPart& part) {
    return part.header ? std::min<int>(part.header->start, part.xt) : part.xt;
}

}  // namespace

KernelParts::KernelParts(language::KernelImage image, const std::vector<language::MappedWord>& hidden)
    : image_(std::move(image)) {
    parts_.push_back({.name = "ORIGIN", .xt = image_.layout.origin, .is_word = false});
    for (const language::Header& header : image_.headers)
        parts_.push_back({header.name, header.xt, 0, header});
    for (const language::MappedWord& word : hidden) parts_.push_back({word.name, word.xt});
    add_heap_gaps();
    std::stable_sort(parts_.begin(), parts_.end(),
                     [](const KernelPart& left, const KernelPart& right) { return left.xt < right.xt; });
    measure();
    std::erase_if(parts_, [](const KernelPart& part) { return !part.is_word && part.size == 0; });
    for (std::size_t index = 0; index < parts_.size(); ++index) by_start_[start_of(parts_[index])] = index;
    for (const char* colon_word : {"INTERPRET", "QUIT", ":"}) {
        if (const language::Header* word = image_.find(colon_word); word != nullptr && enter_ == 0)
            enter_ = image_.action_of(word->xt);
    }
}

void KernelParts::add_heap_gaps() {
    if (image_.heap.empty()) return;
    parts_.push_back({.name = "(heap)", .xt = language::heap_window, .is_word = false});
    for (const language::Header& header : image_.headers) {
        parts_.push_back({.name = fmt::format("(heap after {})", header.name),
                          .xt = language::heap_window + header.xt_field() + 2,
                          .is_word = false});
    }
}

// A part ends where the next thing begins.
void KernelParts::measure() {
    std::multiset<int> starts{image_.end()};
    if (!image_.heap.empty()) starts.insert(language::heap_window + static_cast<int>(image_.heap.size()));
    for (const KernelPart& part : parts_) {
        starts.insert(start_of(part));
        if (part.header && !image_.heap.empty())
            starts.insert(language::heap_window + part.header->name_field);
    }
    for (KernelPart& part : parts_) {
        const bool is_covered = !part.is_word && starts.count(part.xt) > 1;
        const auto next = starts.upper_bound(part.xt);
        const bool is_inside = image_.is_in_code(part.xt) || image_.is_in_heap(part.xt);
        part.size = is_covered || !is_inside || next == starts.end() ? 0 : *next - part.xt;
    }
}

std::optional<KernelPlace> KernelParts::place_of(int address) const {
    const auto after = by_start_.upper_bound(address);
    if (after == by_start_.begin()) return std::nullopt;
    const KernelPart& part = parts_[std::prev(after)->second];
    if (address > part.xt + part.size) return std::nullopt;
    return KernelPlace{&part, address - part.xt};
}

const KernelPart* KernelParts::word_at(int xt) const {
    const std::optional<KernelPlace> place = place_of(xt);
    return place && place->offset == 0 && place->part->is_word ? place->part : nullptr;
}

std::string KernelParts::name_of(int address) const {
    const std::optional<KernelPlace> place = place_of(address);
    return place ? place_name(place->part->name, place->offset) : "";
}

bool KernelParts::has_body(const KernelPart& word) const {
    const int action = image_.action_of(word.xt);
    const std::optional<KernelPlace> place = word.is_word ? place_of(action) : std::nullopt;
    if (!place || place->part == &word) return false;
    // Machine code may begin with a call too, but not into a word that defines others.
    return image_.layout.threading == language::Threading::indirect || is_thread(word) ||
           word.size <= image_.body_of(0) + 2 || is_thread(*place->part);
}

std::string place_name(std::string_view word, int offset) {
    if (offset == 0) return std::string(word);
    return offset < 10 ? fmt::format("{}{:+}", word, offset) : fmt::format("{}+${:X}", word, offset);
}

}  // namespace vft::report
