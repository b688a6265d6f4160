// Bounds, far above real use, that keep any source from exhausting time, memory or the stack.
#pragma once

#include <cstddef>
#include <cstdint>

namespace vft::assembler::limits {

inline constexpr int nesting = 1000;  // includes, macro calls and repeats inside one another
inline constexpr int brackets = 200;
inline constexpr int passes = 1000;
inline constexpr int substitution_rounds = 32;
inline constexpr std::size_t substituted_line = std::size_t{1} << 20;
inline constexpr std::size_t substituted_name = 250;
inline constexpr std::size_t parsed_bytes = std::size_t{600} << 20;
inline constexpr std::size_t binary_bytes = std::size_t{64} << 20;
inline constexpr std::size_t struct_fields = 100'000;
inline constexpr std::size_t errors = 100;  // and as many warnings

// Work is counted in steps: a statement is one, and so are eight bytes of text or output.
inline constexpr std::int64_t steps_in_a_pass = 20'000'000;
inline constexpr std::int64_t steps_in_all = 50'000'000;

}  // namespace vft::assembler::limits
