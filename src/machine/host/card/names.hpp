// File names as FAT has them.
#pragma once

#include <string>
#include <string_view>

namespace vft::machine {

inline constexpr std::size_t max_path_length = 255;

bool has_wildcards(std::string_view name);
// Ignores case. A * does not pass the dot before the extension.
bool matches_wildcards(std::string_view name, std::string_view pattern);
// Also refuses what means something else to a host, such as NUL or a colon.
bool can_be_created(std::string_view name);
// The 8.3 name. `number` follows the ~ if the name has to be cut.
std::string short_name(std::string_view name, int number);
bool is_block_file_name(std::string_view name);

}  // namespace vft::machine
