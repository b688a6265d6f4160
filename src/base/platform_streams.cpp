#include "base/platform_streams.hpp"

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

namespace vft::platform {

void use_binary_mode([[maybe_unused]] std::FILE* stream) {
#ifdef _WIN32
    _setmode(_fileno(stream), _O_BINARY);
#endif
}

}  // namespace vft::platform
