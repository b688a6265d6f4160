// Game controllers, as they come and go. The first two to come are the two joysticks.
#pragma once

#include <array>

#include "machine/hardware/input.hpp"
#include "window/sdl.hpp"

namespace vft::window {

class Controllers {
public:
    Controllers();

    void hear(const SDL_Event& event);
    void add_to(machine::LiveInput& input) const;

private:
    void plug_in();

    std::array<SDL_GameController*, 2> sockets_{};
};

}  // namespace vft::window
