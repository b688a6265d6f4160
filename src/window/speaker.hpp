// Plays the machine's sound, and so knows when its next frame is due.
#pragma once

#include <chrono>
#include <span>

#include "machine/hardware/sound/samples.hpp"
#include "window/sdl.hpp"

namespace vft::window {

using Clock = std::chrono::steady_clock;

class Speaker {
public:
    // If there is no sound card it warns, and only keeps time.
    Speaker();
    // Lets the last sound be heard.
    ~Speaker();
    Speaker(const Speaker&) = delete;
    Speaker& operator=(const Speaker&) = delete;

    // Gives the time at which more is wanted.
    Clock::time_point play(std::span<const machine::StereoSample> sound);
    void fall_silent();

private:
    // Gives what the sound's length must be multiplied by, to keep in step with the card's own clock.
    double enqueue(std::span<const machine::StereoSample> sound);

    SDL_AudioDeviceID device_ = 0;
    Clock::time_point due_;
};

}  // namespace vft::window
