#include "window/sdl.hpp"

#include <fmt/core.h>

#include <cstdlib>

#include "base/diagnostic.hpp"
#include "base/platform/shared_library.hpp"

namespace vft::window {
namespace {

[[noreturn]] void lack(std::string_view what) {
    Diagnostic diagnostic{Severity::error, {}, fmt::format("--window needs {}", what)};
    diagnostic.note({}, "--screenshot, --record and --wav work without a window");
    throw Error(ExitStatus::usage, {diagnostic});
}

}  // namespace

void* find_in_sdl(const char* name) {
    static void* const library =
        platform::load_library({"libSDL2-2.0.so.0", "libSDL2-2.0.0.dylib", "SDL2.dll"});
    if (library == nullptr)
        lack(
            "SDL2, which cannot be loaded: install libsdl2-2.0-0, or on Windows put SDL2.dll beside vft.exe");
    void* const function = platform::find_function(library, name);
    if (function == nullptr) lack(fmt::format("a newer SDL2: this one has no {}", name));
    return function;
}

SdlInUse::SdlInUse() {
    SDL(SetMainReady)();
    if (SDL(Init)(SDL_INIT_VIDEO) != 0) lack(fmt::format("a display: {}", SDL(GetError)()));
    // Where there is no display, SDL falls back on drivers that show nothing.
    const std::string_view driver = SDL(GetCurrentVideoDriver)();
    const char* const wanted = std::getenv("SDL_VIDEODRIVER");
    if ((driver == "offscreen" || driver == "dummy") && (wanted == nullptr || *wanted == 0)) {
        quit_();
        lack("a display, and none can be opened");
    }
}

}  // namespace vft::window
