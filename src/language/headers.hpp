// A word's header: a count byte with bit 7 set, the name with bit 7 on its last byte, and a link. In the heap
// the xt follows, and the cell before the xt mirrors that field's heap pointer. Inline, the xt is next.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "language/layout.hpp"

namespace vft::language {

struct Header {
    std::string name;              // in UTF-8; "(NUL)" for the word that ends a line
    std::uint16_t name_field = 0;  // an address, or a heap pointer
    std::uint16_t link_field = 0;  // likewise
    std::uint16_t link = 0;        // the name field of the word before
    std::uint16_t xt = 0;
    std::uint16_t start = 0;  // of all that the word takes in main memory: its header or mirror comes first
    bool immediate = false;
    bool smudged = false;

    // For a header in the heap.
    std::uint16_t xt_field() const { return static_cast<std::uint16_t>(link_field + 2); }
};

// `byte` reads the memory that the headers are in. Nothing if there is no header there.
std::optional<Header> read_header(const std::function<std::uint8_t(int)>& byte, std::uint16_t name_field,
                                  Headers headers);

}  // namespace vft::language
