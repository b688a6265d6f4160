// File names that are the same to a person, whatever system stored them.
#pragma once

#include <string>
#include <string_view>

namespace vft {

// Equal for UTF-8 names that differ only in letter case, or in whether an accent is a character of its own,
// as it is in names from macOS.
std::string file_name_key(std::string_view name);

inline bool same_file_name(std::string_view left, std::string_view right) {
    return file_name_key(left) == file_name_key(right);
}

// Whether Windows would open a device for this name, or for a folder on the way to it, such as "aux.f".
bool is_windows_device(std::string_view path);

}  // namespace vft
