#include <dlfcn.h>

#include "base/platform/shared_library.hpp"

namespace vft::platform {

void* load_library(const LibraryNames& names) {
    void* const library = dlopen(names.on_linux, RTLD_NOW);
    return library != nullptr ? library : dlopen(names.on_mac, RTLD_NOW);
}

void* find_function(void* library, const char* name) { return dlsym(library, name); }

}  // namespace vft::platform
