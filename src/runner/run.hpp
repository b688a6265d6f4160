// The whole of `vft run`: Forth sources, the prompt, and programs that need no Forth.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "runner/frames/recording.hpp"
#include "runner/inputs.hpp"
#include "runner/session.hpp"

namespace vft::runner {

struct RunRequest {
    std::function<Image()> image;  // called only if Forth is needed
    SessionOptions options;
    std::vector<Input> inputs;
    std::optional<std::uint64_t> max_tstates;  // by default, none on a terminal
    std::optional<std::uint64_t> frames;       // the run ends after so many
    std::optional<std::uint16_t> org;          // the file is raw code for this address
    std::string arguments;                     // for a dot command
    std::string target;                        // raw code and snapshots run on this target's machine
    bool report_tstates = false;
    RecordingFiles recording;
};

ExitStatus run(RunRequest request);
// With true timing, and no limit of T-states unless one is asked for. If only files are given, and no number
// of frames, the prompt follows them.
ExitStatus run_live(RunRequest request, LiveConsole& console);

}  // namespace vft::runner
