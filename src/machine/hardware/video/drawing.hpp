#pragma once

namespace vft::machine {

// Which frames are drawn as the beam moves. None of this changes what a program does.
enum class Drawing {
    none,
    changing_frames,  // those in which a register or port changes the picture while it shows
    every_frame,      // which also catches memory that changes under the beam
};

}  // namespace vft::machine
