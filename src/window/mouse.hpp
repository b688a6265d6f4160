// The host's mouse as a Kempston mouse, which moves by one for each of the Spectrum's pixels.
#pragma once

#include "machine/hardware/input.hpp"
#include "window/sdl.hpp"

namespace vft::window {

class Mouse {
public:
    void hear(const SDL_Event& event);
    // Once a frame.
    void add_to(machine::LiveInput& input);
    // While the window has the mouse to itself, no edge stops it.
    static void toggle_capture();

private:
    int right_ = 0;
    int down_ = 0;
    int wheel_ = 0;
    std::uint8_t held_ = 0;
    std::uint8_t clicked_ = 0;  // since the last frame, however briefly
};

}  // namespace vft::window
