#include "base/platform/process.hpp"

#include <fcntl.h>
#include <io.h>
#include <windows.h>

namespace vft::platform {

std::FILE* open_file(const std::filesystem::path& path, const char* mode) {
    return _wfopen(path.c_str(), std::filesystem::path(mode).c_str());
}

bool is_terminal(std::FILE* stream) { return _isatty(_fileno(stream)) != 0; }

void use_binary_mode(std::FILE* stream) { _setmode(_fileno(stream), _O_BINARY); }

// The C library there keeps their numbers for them.
void reserve_standard_streams() {}

std::filesystem::path own_executable() {
    std::wstring name(32768, L'\0');
    name.resize(GetModuleFileNameW(nullptr, name.data(), static_cast<DWORD>(name.size())));
    return name;
}

}  // namespace vft::platform
