// Why a machine has stopped running.
#pragma once

#include <string>

namespace vft::machine {

enum class StopReason {
    breakpoint,         // PC is at one; its instruction has not run
    limit,              // the T-state limit was reached, or step() has done its instruction
    waits_for_key,      // nothing will change until there is more input
    returned_to_basic,  // the message is empty, or the error that BASIC would report
    fault,              // a real machine would have crashed; the message says why
};

struct Stop {
    StopReason reason = StopReason::limit;
    std::string message;
};

}  // namespace vft::machine
