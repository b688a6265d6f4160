// Bounds, far above real use, that keep any source from exhausting time, memory or the stack.
// Those on steps of work and on memory are in Options, and a Budget keeps them.
#pragma once

#include <cstddef>

namespace vft::assembler::limits {

inline constexpr int nesting = 1000;  // includes, macro calls and repeats inside one another
inline constexpr std::size_t conditionals = 10'000;
inline constexpr int brackets = 200;
inline constexpr int passes = 1000;
inline constexpr int rounds = 20;  // of three passes, in a source with scripts or programs
inline constexpr int substitution_rounds = 32;
inline constexpr std::size_t written_line = std::size_t{4} << 20;
inline constexpr std::size_t substituted_line = std::size_t{1} << 20;
inline constexpr std::size_t substituted_name = 250;
inline constexpr std::size_t module_path = 1000;
inline constexpr std::size_t binary_bytes = std::size_t{64} << 20;
inline constexpr std::size_t output_files = 10'000;
inline constexpr std::size_t struct_fields = 100'000;
inline constexpr std::size_t struct_bytes = std::size_t{16} << 20;
inline constexpr std::size_t sld_keywords = 100;
inline constexpr std::size_t errors = 100;  // and as many warnings

inline constexpr std::size_t steps_for_a_file = 500;  // that a script opens
inline constexpr std::size_t steps_for_a_fault = 200;

}  // namespace vft::assembler::limits
