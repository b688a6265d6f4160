#include "window/mouse.hpp"

#include <algorithm>
#include <utility>

namespace vft::window {
namespace {

std::uint8_t kempston_bit(int button) {
    return button == SDL_BUTTON_RIGHT    ? 1
           : button == SDL_BUTTON_LEFT   ? 2
           : button == SDL_BUTTON_MIDDLE ? 4
                                         : 0;
}

// The counters wrap, so too long a step would look like one the other way. The rest is left for later.
int take_step(int& distance, int longest) {
    const int step = std::clamp(distance, -longest, longest);
    distance -= step;
    return step;
}

}  // namespace

// The renderer has scaled the motion to the picture's size.
void Mouse::hear(const SDL_Event& event) {
    switch (event.type) {
        case SDL_MOUSEMOTION:
            right_ += event.motion.xrel;
            down_ += event.motion.yrel;
            break;
        case SDL_MOUSEBUTTONDOWN:
            held_ |= kempston_bit(event.button.button);
            clicked_ |= held_;
            break;
        case SDL_MOUSEBUTTONUP: held_ &= ~kempston_bit(event.button.button); break;
        case SDL_MOUSEWHEEL: wheel_ += event.wheel.y; break;
        default: break;
    }
}

void Mouse::add_to(machine::LiveInput& input) {
    input.mouse_right = take_step(right_, 127);
    input.mouse_down = take_step(down_, 127);
    input.wheel = take_step(wheel_, 7);
    input.buttons = held_ | std::exchange(clicked_, 0);
}

void Mouse::toggle_capture() {
    SDL(SetRelativeMouseMode)(SDL(GetRelativeMouseMode)() == SDL_TRUE ? SDL_FALSE : SDL_TRUE);
}

}  // namespace vft::window
