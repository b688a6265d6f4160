// Programs that need no Forth: .nex files, snapshots, tapes, dot commands and raw code.
#pragma once

#include <memory>

#include "runner/console/console.hpp"
#include "runner/run.hpp"

namespace vft::runner {

// Goes by the extensions, and throws an Error for one that is unknown or for a mixture of kinds.
bool is_program(const RunRequest& request);
std::unique_ptr<machine::Machine> load_program(const RunRequest& request);
// Until it goes back to BASIC, or its frames run out. Anything else that ends it is thrown as an Error.
void run_program(machine::Machine& machine, const std::string& name, Console& console,
                 const SessionOptions& options, const FrameClock& frames);

}  // namespace vft::runner
