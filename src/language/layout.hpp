// Where a vForth kernel keeps things: what every kernel agrees on, and what one kernel chooses.
#pragma once

#include <cstdint>
#include <optional>

#include "language/symbol_map.hpp"

namespace vft::language {

// Offsets from the origin.
enum class Origin : std::uint16_t {
    newest_name = 0x0C,
    s0 = 0x12,
    r0 = 0x14,
    tib = 0x16,
    width = 0x18,
    kernel_end = 0x1E,
    first = 0x22,
    limit = 0x24,
    heap_end = 0x26,
    user_area = 0x2E,
    return_pointer = 0x30,
};

// Offsets in the user area.
enum class User : std::uint16_t {
    s0 = 6,
    fence = 16,
    dp = 18,
    voc_link = 20,
    hp = 26,
    blk = 30,
    to_in = 32,
    offset = 38,
    context = 40,
    current = 42,
    state = 44,
    base = 46,
    dpl = 48,
    csp = 52,
    source_id = 66,
};

inline constexpr int lowest_origin = 0x2000;  // a dot command's
inline constexpr int longest_name = 31;
inline constexpr int block_buffer_bytes = 516;  // a block, its number and two zeros
inline constexpr std::uint8_t call_opcode = 0xCD;
inline constexpr std::uint8_t first_heap_page = 0x20;
inline constexpr std::uint16_t heap_window = 0xE000;  // where the Next shows a page of the heap

enum class Threading { direct, indirect };
enum class Headers { in_line, heap };

struct Layout {
    std::uint16_t origin = 0;
    Threading threading = Threading::direct;
    Headers headers = Headers::in_line;
    std::optional<std::uint16_t> next;  // the inner interpreter

    bool operator==(const Layout&) const = default;
};

// The symbol map beside an image holds its layout as labels. Without them, the layout must be guessed.
std::optional<Layout> read_layout(const SymbolMap& map);
void write_layout(const Layout& layout, SymbolMap& map);

// This label marks a map that was read from a kernel's own dictionary, and not written by the metacompiler.
inline constexpr const char* foreign_label = "FOREIGN";

}  // namespace vft::language
