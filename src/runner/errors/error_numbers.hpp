// The numbers of the kernel's messages that the runner has to know.
#pragma once

namespace vft::runner {

inline constexpr int undefined_word = 0;
inline constexpr int already_defined = 4;
inline constexpr int only_for_compiling = 17;
inline constexpr int structures_do_not_pair = 19;
inline constexpr int structure_left_open = 20;
inline constexpr int nested_too_deeply = 36;
inline constexpr int file_not_found = 43;
inline constexpr int first_test_message = 50;
inline constexpr int last_test_message = 54;

}  // namespace vft::runner
