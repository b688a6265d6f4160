// What a user can choose about a run of Forth.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/files/files.hpp"
#include "machine/host/input_script.hpp"
#include "machine/options.hpp"

namespace vft::runner {

class Console;
struct Inspector;

// About six minutes of a Next at full speed.
inline constexpr std::uint64_t default_max_tstates = 10'000'000'000;

// For a run that is to end after so many frames, if it is given a number.
inline std::uint64_t default_max_tstates_for(std::optional<std::uint64_t> frames) {
    constexpr std::uint64_t longest_frame = 573'440;
    return default_max_tstates + frames.value_or(0) * longest_frame;
}

struct SessionOptions {
    std::vector<fs::path> folders;     // laid over the image; with none, new files stay in memory
    fs::path blocks;                   // takes the block writes; if empty a scratch copy does
    fs::path rom;                      // in place of OpenSE BASIC
    std::string dialect;               // "standard", "es" or "acornsoft", loaded after the start
    std::vector<std::string> uart;     // the program at the other end of the UART, and its arguments
    std::vector<std::string> streams;  // such as "13=o>out.txt", for BASIC's OPEN #
    std::vector<std::string> faults;   // such as "protected=2", for the 48K's drives
    machine::InputScript keys;         // played once Forth has started
    std::uint64_t max_tstates = default_max_tstates;  // for all sources together
    bool pedantic = false;                            // see machine::Options
    bool waits = false;                               // likewise
    bool verbatim = false;                            // included files reach Forth byte for byte
    bool show_start = false;                          // the start-up's output and questions go to the console
    char start_answer = 'n';                          // to whatever else the start-up asks
    bool bears_start_error = false;                   // an error in the autoexec does not end the session
    Console* console = nullptr;  // if null, output is collected in each Outcome and there are no keys
    // The firmware may work twice as many steps as max_tstates, but always this many.
    std::uint64_t least_firmware_work = 2 * default_max_tstates;
    std::shared_ptr<ScratchFolder> scratch;
    std::function<void(Inspector&)> on_start;  // lets a compiler or a debugger look on

    machine::Options for_machine() const { return {.rom = rom, .pedantic = pedantic, .waits = waits}; }

    // From now on `folders` are only read, and new files go to a folder that is thrown away.
    void write_to_scratch() {
        scratch = std::make_shared<ScratchFolder>();
        folders.insert(folders.begin(), scratch->path());
    }
};

}  // namespace vft::runner
