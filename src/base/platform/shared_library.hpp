// A library that is loaded only when it is wanted, and then stays.
#pragma once

namespace vft::platform {

struct LibraryNames {
    const char* on_linux;
    const char* on_mac;
    const char* on_windows;
};

// Each gives null if there is no such thing.
void* load_library(const LibraryNames& names);
void* find_function(void* library, const char* name);

}  // namespace vft::platform
