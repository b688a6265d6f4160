// Whole numbers as people write them in options, manifests and escapes.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace vft {

// After "$" or "0x". Nothing unless that is the whole text.
std::optional<std::uint64_t> parse_hexadecimal(std::string_view text);
// The same, or decimal.
std::optional<std::uint64_t> parse_number(std::string_view text);

}  // namespace vft
