// SDL2, loaded when the first window opens. So vft starts no slower for it, and runs where it is missing.
#pragma once

#define SDL_MAIN_HANDLED
#define SDL_DISABLE_IMMINTRIN_H  // which is slow to compile
#include <SDL.h>

#include <memory>

namespace vft::window {

// Throws an Error if SDL2 is not installed, or is too old to have the function.
void* find_in_sdl(const char* name);

// SDL(Init)(flags) calls SDL_Init.
#define SDL(name)                                                                                        \
    ([] {                                                                                                \
        static const auto function = reinterpret_cast<decltype(&SDL_##name)>(find_in_sdl("SDL_" #name)); \
        return function;                                                                                 \
    }())

template <typename Thing>
using Owned = std::unique_ptr<Thing, void (*)(Thing*)>;

// SDL is at work while this lives. Throws an Error if there is no display.
class SdlInUse {
public:
    SdlInUse();
    ~SdlInUse() { quit_(); }
    SdlInUse(const SdlInUse&) = delete;
    SdlInUse& operator=(const SdlInUse&) = delete;

private:
    void (*quit_)() = SDL(Quit);
};

}  // namespace vft::window
