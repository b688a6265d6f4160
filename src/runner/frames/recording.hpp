// The picture and the sound of a run, for their files.
#pragma once

#include "base/files/files.hpp"
#include "runner/console/console.hpp"
#include "runner/frames/frame_clock.hpp"

namespace vft::runner {

// An empty path means that the file is not wanted.
struct RecordingFiles {
    fs::path screenshot;
    fs::path wav;
};

// It must live as long as the machine runs.
class Recording {
public:
    Recording(machine::Machine& machine, FrameClock& frames, RecordingFiles files, Console& console);
    Recording(const Recording&) = delete;
    Recording& operator=(const Recording&) = delete;

    // What went wrong is worth seeing and hearing too, so this is also for after an Error.
    void save();

private:
    void end_frame();
    void take_sound();

    machine::Machine& machine_;
    const FrameClock& frames_;
    RecordingFiles files_;
    Console& console_;
    Bytes sound_;
    bool is_cut_short_ = false;
};

}  // namespace vft::runner
