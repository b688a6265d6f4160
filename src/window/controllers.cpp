#include "window/controllers.hpp"

#include <algorithm>
#include <utility>

namespace vft::window {
namespace {

std::uint8_t state_of(SDL_GameController* controller) {
    namespace joystick = machine::joystick;
    constexpr int dead_zone = 12'000;
    constexpr auto buttons = std::to_array<std::pair<SDL_GameControllerButton, std::uint8_t>>({
        {SDL_CONTROLLER_BUTTON_DPAD_RIGHT, joystick::right},
        {SDL_CONTROLLER_BUTTON_DPAD_LEFT, joystick::left},
        {SDL_CONTROLLER_BUTTON_DPAD_DOWN, joystick::down},
        {SDL_CONTROLLER_BUTTON_DPAD_UP, joystick::up},
        {SDL_CONTROLLER_BUTTON_A, joystick::fire},
        {SDL_CONTROLLER_BUTTON_B, joystick::fire_2},
        {SDL_CONTROLLER_BUTTON_X, joystick::fire_3},
        {SDL_CONTROLLER_BUTTON_START, joystick::start},
    });
    const auto lean = [controller](SDL_GameControllerAxis axis, int below, int above) {
        const int value = SDL(GameControllerGetAxis)(controller, axis);
        return value < -dead_zone ? below : value > dead_zone ? above : 0;
    };
    int state = lean(SDL_CONTROLLER_AXIS_LEFTX, joystick::left, joystick::right) |
                lean(SDL_CONTROLLER_AXIS_LEFTY, joystick::up, joystick::down);
    for (const auto& [button, way] : buttons) {
        if (SDL(GameControllerGetButton)(controller, button) != 0) state |= way;
    }
    return low_byte(state);
}

}  // namespace

// If this fails there are just none.
Controllers::Controllers() { SDL(InitSubSystem)(SDL_INIT_GAMECONTROLLER); }

void Controllers::hear(const SDL_Event& event) {
    if (event.type != SDL_CONTROLLERDEVICEADDED && event.type != SDL_CONTROLLERDEVICEREMOVED) return;
    for (SDL_GameController*& socket : sockets_) {
        if (socket != nullptr && SDL(GameControllerGetAttached)(socket) == SDL_FALSE)
            SDL(GameControllerClose)(std::exchange(socket, nullptr));
    }
    plug_in();
}

void Controllers::plug_in() {
    for (int device = 0; device < SDL(NumJoysticks)(); ++device) {
        auto* const socket = std::ranges::find(sockets_, nullptr);
        const bool is_open =
            SDL(GameControllerFromInstanceID)(SDL(JoystickGetDeviceInstanceID)(device)) != nullptr;
        if (socket != sockets_.end() && !is_open) *socket = SDL(GameControllerOpen)(device);
    }
}

void Controllers::add_to(machine::LiveInput& input) const {
    for (std::size_t socket = 0; socket < sockets_.size(); ++socket) {
        if (sockets_[socket] != nullptr) input.joysticks[socket] |= state_of(sockets_[socket]);
    }
}

}  // namespace vft::window
