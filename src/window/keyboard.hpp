// The host's keyboard as the Spectrum's, and as two joysticks. A key does two things: while it is down it
// holds keys of the matrix, and as it goes down it strikes a code, so that text is typed as the host lays it
// out.
#pragma once

#include <deque>
#include <vector>

#include "machine/hardware/input.hpp"
#include "window/sdl.hpp"

namespace vft::window {

class Keyboard {
public:
    void hear(const SDL_Event& event);
    // Once a frame.
    void add_to(machine::LiveInput& input, bool program_uses_joystick);
    void forget_strokes() { strokes_.clear(); }

private:
    struct Press {
        SDL_Keycode key = 0;
        std::uint64_t matrix = 0;
        bool is_own_shift = false;  // the host's shift went into the choice of `matrix`
        bool is_down = true;
        int frames_seen = 0;
    };
    struct Stroke {
        SDL_Keycode key = 0;
        std::uint8_t code = 0;
    };

    void press(const SDL_KeyboardEvent& event);
    void type(std::string_view text);
    void strike(std::uint8_t code);
    Press* held(SDL_Keycode key);

    std::vector<Press> presses_;
    std::deque<Stroke> strokes_;
    SDL_KeyboardEvent last_down_{};  // text comes straight after the key that made it
    int frames_to_next_stroke_ = 0;
};

}  // namespace vft::window
