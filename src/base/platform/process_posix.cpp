#include "base/platform/process.hpp"

#include <fcntl.h>
#include <unistd.h>

namespace vft::platform {

std::FILE* open_file(const std::filesystem::path& path, const char* mode) {
    return std::fopen(path.c_str(), mode);
}

bool is_terminal(std::FILE* stream) { return isatty(fileno(stream)) != 0; }

void use_binary_mode(std::FILE* /*stream*/) {}

// Opened for reading, so that a write fails as it would have.
void reserve_standard_streams() {
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (fcntl(stream, F_GETFD) < 0) open("/dev/null", O_RDONLY);
    }
}

std::filesystem::path own_executable() { return std::filesystem::read_symlink("/proc/self/exe"); }

}  // namespace vft::platform
