#include "runner/frames/recording.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "media/sound/wav.hpp"
#include "runner/run_then.hpp"

namespace vft::runner {
namespace {

constexpr unsigned sound_channels = 2;
constexpr std::size_t most_minutes_of_sound = 20;
constexpr std::size_t most_sound_bytes =
    most_minutes_of_sound * 60 * machine::sample_rate * sound_channels * sizeof(std::int16_t);

}  // namespace

Recording::Recording(machine::Machine& machine, FrameClock& frames, RecordingFiles files, Console& console)
    : machine_(machine), frames_(frames), files_(std::move(files)), console_(console) {
    if (!files_.screenshot.empty()) machine.set_drawing(machine::Drawing::changing_frames);
    if (!files_.wav.empty()) machine.record_sound();
    frames.on_frame([this] { end_frame(); });
}

void Recording::end_frame() {
    if (!files_.screenshot.empty() && frames_.frames_left().value_or(machine::no_limit) <= 2)
        machine_.set_drawing(machine::Drawing::every_frame);
    if (files_.wav.empty()) return;
    const bool was_silent = sound_.empty();
    take_sound();
    // Nobody wants to listen to the compiler.
    if (was_silent && frames_.count() == 0 && std::ranges::count(sound_, 0) == std::ssize(sound_))
        sound_.clear();
}

void Recording::take_sound() {
    for (const machine::StereoSample sample : machine_.take_sound()) {
        is_cut_short_ = sound_.size() == most_sound_bytes;
        if (is_cut_short_) return;
        append_word(sound_, static_cast<std::uint16_t>(sample.left));
        append_word(sound_, static_cast<std::uint16_t>(sample.right));
    }
}

void Recording::save() {
    run_then(
        [this] {
            if (!files_.screenshot.empty())
                write_file(files_.screenshot, media::encode_png(machine_.picture()));
        },
        [this] {
            if (files_.wav.empty()) return;
            take_sound();
            write_file(files_.wav, media::encode_wav(sound_, sound_channels, machine::sample_rate));
            if (!is_cut_short_) return;
            console_.warn({Severity::warning,
                           {path_to_utf8(files_.wav)},
                           fmt::format("holds only the first {} minutes", most_minutes_of_sound)});
        });
}

}  // namespace vft::runner
