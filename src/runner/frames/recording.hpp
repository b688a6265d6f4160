// The picture and the sound of a run, for their files and for a live console.
#pragma once

#include "base/files/files.hpp"
#include "media/pictures/gif.hpp"
#include "runner/console/live_console.hpp"
#include "runner/frames/frame_clock.hpp"

namespace vft::runner {

// An empty path means that the file is not wanted.
struct RecordingFiles {
    fs::path screenshot;
    fs::path wav;
    fs::path gif;
};

// It must live as long as the machine runs.
class Recording {
public:
    Recording(machine::Machine& machine, FrameClock& frames, RecordingFiles files, Console& console);
    Recording(const Recording&) = delete;
    Recording& operator=(const Recording&) = delete;

    // A film or a live console takes every frame that is the program's.
    bool is_watched() const { return film_ || live_ != nullptr; }
    // What went wrong is worth seeing and hearing too, so this is also for after an Error.
    void save();

private:
    using Sound = std::vector<machine::StereoSample>;

    void end_frame();
    void show_frame(const Sound& sound);
    void show(const media::Picture& picture, const Sound& sound);
    void keep_sound(const Sound& sound);
    void save_wav();
    void save_gif();

    machine::Machine& machine_;
    FrameClock& frames_;
    RecordingFiles files_;
    Console& console_;
    LiveConsole* live_;
    std::optional<media::GifFilm> film_;
    Bytes sound_;
    bool is_cut_short_ = false;
};

}  // namespace vft::runner
