#include <windows.h>

#include "base/platform/shared_library.hpp"

namespace vft::platform {

// Not from the current folder, which may hold anybody's files.
void* load_library(const LibraryNames& names) {
    return LoadLibraryExA(names.on_windows, nullptr, LOAD_LIBRARY_SEARCH_DEFAULT_DIRS);
}

void* find_function(void* library, const char* name) {
    return reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(library), name));
}

}  // namespace vft::platform
