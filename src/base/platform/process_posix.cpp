#include "base/platform/process.hpp"

#include <unistd.h>

namespace vft::platform {

std::FILE* open_file(const std::filesystem::path& path, const char* mode) {
    return std::fopen(path.c_str(), mode);
}

bool is_terminal(std::FILE* stream) { return isatty(fileno(stream)) != 0; }

void use_binary_mode(std::FILE* /*stream*/) {}

std::filesystem::path own_executable() { return std::filesystem::read_symlink("/proc/self/exe"); }

}  // namespace vft::platform
