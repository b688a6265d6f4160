// What stops a program that Forth itself has no complaint about.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "runner/inspect/backtrace.hpp"

namespace vft::runner {

struct Hazard {
    enum class Kind {
        crash,    // a real machine would be lost
        stack,    // the data stack has run out, or the dictionary has
        stopped,  // the program may be sound, but cannot go on
    };

    Kind kind = Kind::crash;
    std::string message;
    std::optional<ThreadState> thread;  // where to trace back from, if not from the registers

    ExitStatus status() const { return kind == Kind::stack ? ExitStatus::fault : ExitStatus::machine; }
};

// Does not return.
using Alarm = std::function<void(Hazard)>;

}  // namespace vft::runner
