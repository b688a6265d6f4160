#include "language/layout.hpp"

namespace vft::language {
namespace {

constexpr const char* origin_label = "ORIGIN";
constexpr const char* indirect_label = "INDIRECT";
constexpr const char* heap_headers_label = "HEAP_HEADERS";
constexpr const char* next_label = "next_word";

}  // namespace

std::optional<Layout> read_layout(const SymbolMap& map) {
    const std::optional<std::uint16_t> origin = map.label(origin_label);
    const std::optional<std::uint16_t> indirect = map.label(indirect_label);
    const std::optional<std::uint16_t> heap_headers = map.label(heap_headers_label);
    if (!origin || !indirect || !heap_headers) return std::nullopt;
    return Layout{*origin, *indirect != 0 ? Threading::indirect : Threading::direct,
                  *heap_headers != 0 ? Headers::heap : Headers::in_line, map.label(next_label)};
}

void write_layout(const Layout& layout, SymbolMap& map) {
    map.labels[origin_label] = layout.origin;
    map.labels[indirect_label] = layout.threading == Threading::indirect ? 1 : 0;
    map.labels[heap_headers_label] = layout.headers == Headers::heap ? 1 : 0;
    if (layout.next) map.labels[next_label] = *layout.next;
}

}  // namespace vft::language
