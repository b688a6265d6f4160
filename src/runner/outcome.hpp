// How a stretch of Forth ended, when it ended without an error.
#pragma once

#include <cstdint>
#include <string>

namespace vft::runner {

enum class Ending {
    finished,
    quit,           // by QUIT, COLD or WARM, before the end of the source
    left,           // by BYE or BASIC: the session is over
    out_of_frames,  // the frame clock has stopped it, for good
};

struct Outcome {
    Ending ending = Ending::finished;
    std::uint64_t tstates = 0;         // from the start of interpreting to its end
    std::uint64_t firmware_calls = 0;  // in that time, each of which took none
    std::string output;                // empty if the session has a console

    bool ends_session() const { return ending == Ending::left || ending == Ending::out_of_frames; }
};

inline std::string free_calls_text(std::uint64_t calls) {
    return std::to_string(calls) + (calls == 1 ? " firmware call" : " firmware calls") + " counted as free";
}

}  // namespace vft::runner
