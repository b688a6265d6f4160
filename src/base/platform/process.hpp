// What differs between operating systems. Only this folder includes their headers.
#pragma once

#include <cstdio>
#include <filesystem>

namespace vft::platform {

std::FILE* open_file(const std::filesystem::path& path, const char* mode);
bool is_terminal(std::FILE* stream);
// Stops Windows from translating line ends on a standard stream.
void use_binary_mode(std::FILE* stream);
// If a standard stream is closed, sees to it that no file that is opened later takes its place.
void reserve_standard_streams();
std::filesystem::path own_executable();

}  // namespace vft::platform
