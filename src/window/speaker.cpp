#include "window/speaker.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <thread>
#include <vector>

#include "base/diagnostic.hpp"

namespace vft::window {
namespace {

using machine::StereoSample;

constexpr int samples_per_fetch = 512;
// What is kept queued, so that a frame which comes late makes no gap.
constexpr std::size_t samples_in_reserve = machine::sample_rate / 20;
// Time that was lost beyond this is not made up for.
constexpr std::chrono::milliseconds most_lateness{60};
constexpr double drift_correction = 0.005;

}  // namespace

Speaker::Speaker() {
    SDL_AudioSpec wanted{};
    wanted.freq = machine::sample_rate;
    wanted.format = AUDIO_S16SYS;
    wanted.channels = 2;
    wanted.samples = samples_per_fetch;
    if (SDL(InitSubSystem)(SDL_INIT_AUDIO) == 0)
        device_ = SDL(OpenAudioDevice)(nullptr, 0, &wanted, nullptr, 0);
    if (device_ != 0) {
        SDL(PauseAudioDevice)(device_, 0);
    } else {
        tell({Severity::warning, {}, fmt::format("there will be no sound: {}", SDL(GetError)())});
    }
}

Speaker::~Speaker() {
    if (device_ != 0)
        std::this_thread::sleep_for(std::chrono::duration<double>(machine::seconds_of(samples_in_reserve)));
}

Clock::time_point Speaker::play(std::span<const StereoSample> sound) {
    due_ = std::max(due_, Clock::now() - most_lateness);
    const double stretch = device_ != 0 ? enqueue(sound) : 1;
    const std::chrono::duration<double> length(stretch * machine::seconds_of(sound.size()));
    due_ += std::chrono::duration_cast<Clock::duration>(length);
    return due_;
}

double Speaker::enqueue(std::span<const StereoSample> sound) {
    const std::size_t queued = SDL(GetQueuedAudioSize)(device_) / sizeof(StereoSample);
    if (queued == 0) {
        const std::vector<StereoSample> silence(samples_in_reserve);
        SDL(QueueAudio)(device_, silence.data(), std::span(silence).size_bytes());
        due_ = Clock::now();
    }
    // A card that has stalled must not leave the sound far behind the picture.
    if (queued < 5 * samples_in_reserve) SDL(QueueAudio)(device_, sound.data(), sound.size_bytes());
    return queued > samples_in_reserve ? 1 + drift_correction : 1 - drift_correction;
}

void Speaker::fall_silent() {
    if (device_ != 0) SDL(ClearQueuedAudio)(device_);
}

}  // namespace vft::window
