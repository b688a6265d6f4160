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
constexpr std::size_t most_film_bytes = std::size_t{200} << 20;
constexpr std::size_t most_samples_in_frame = machine::sample_rate / 48;

}  // namespace

Recording::Recording(machine::Machine& machine, FrameClock& frames, RecordingFiles files, Console& console)
    : machine_(machine),
      frames_(frames),
      files_(std::move(files)),
      console_(console),
      live_(dynamic_cast<LiveConsole*>(&console)) {
    if (!files_.gif.empty()) film_.emplace();
    if (!files_.screenshot.empty()) machine.set_drawing(machine::Drawing::changing_frames);
    if (is_watched()) machine.set_drawing(machine::Drawing::every_frame);
    if (is_watched() || !files_.wav.empty()) machine.record_sound();
    if (live_ != nullptr) frames.go_live();
    frames.on_frame([this] { end_frame(); });
}

void Recording::end_frame() {
    const Sound sound = machine_.take_sound();
    if (is_watched()) show_frame(sound);
    if (!files_.screenshot.empty() && frames_.frames_left().value_or(machine::no_limit) <= 2)
        machine_.set_drawing(machine::Drawing::every_frame);
    if (live_ != nullptr && live_->wants_end()) frames_.stop();
    if (files_.wav.empty()) return;
    const bool was_silent = sound_.empty();
    keep_sound(sound);
    // Nobody wants to listen to the compiler.
    if (was_silent && frames_.count() == 0 && std::ranges::count(sound_, 0) == std::ssize(sound_))
        sound_.clear();
}

// A frame lasts as long as its sound, which holds the ROM's beeps although they take no T-states.
void Recording::show_frame(const Sound& sound) {
    const bool is_shown = frames_.was_programs() || sound.size() > most_samples_in_frame;
    if (is_shown && machine_.last_frame() != nullptr) {
        show(*machine_.last_frame(), sound);
    } else if (is_shown) {
        show(machine_.picture(), sound);
    }
    machine_.set_drawing(is_shown || frames_.is_programs() ? machine::Drawing::every_frame
                                                           : machine::Drawing::changing_frames);
}

void Recording::show(const media::Picture& picture, const Sound& sound) {
    if (film_ && film_->size() < most_film_bytes) film_->add(picture, machine::seconds_of(sound.size()));
    if (live_ != nullptr) live_->play(machine_, picture, sound);
}

void Recording::keep_sound(const Sound& sound) {
    for (const machine::StereoSample sample : sound) {
        is_cut_short_ = sound_.size() == most_sound_bytes;
        if (is_cut_short_) return;
        append_word(sound_, static_cast<std::uint16_t>(sample.left));
        append_word(sound_, static_cast<std::uint16_t>(sample.right));
    }
}

void Recording::save_wav() {
    if (files_.wav.empty()) return;
    write_file(files_.wav, media::encode_wav(sound_, sound_channels, machine::sample_rate));
    if (!is_cut_short_) return;
    console_.warn({Severity::warning,
                   {path_to_utf8(files_.wav)},
                   fmt::format("holds only the first {} minutes", most_minutes_of_sound)});
}

void Recording::save_gif() {
    if (!film_) return;
    const bool is_full = film_->size() >= most_film_bytes;
    write_file(files_.gif, film_->finish());
    if (!is_full) return;
    console_.warn({Severity::warning,
                   {path_to_utf8(files_.gif)},
                   fmt::format("holds only the first {} MB of pictures", most_film_bytes >> 20)});
}

void Recording::save() {
    const Sound last_sound = machine_.take_sound();
    if (is_watched()) show(machine_.picture(), last_sound);
    if (!files_.wav.empty()) keep_sound(last_sound);
    run_then(
        [this] {
            if (!files_.screenshot.empty())
                write_file(files_.screenshot, media::encode_png(machine_.picture()));
        },
        [this] { run_then([this] { save_wav(); }, [this] { save_gif(); }); });
}

}  // namespace vft::runner
