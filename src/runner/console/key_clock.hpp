// The clock of a key script counts the program's frames, and not those in which sources are compiled.
#pragma once

#include "runner/inspect/inspector.hpp"

namespace vft::runner {

void stop_key_clock_while_compiling(Inspector& inspector);

}  // namespace vft::runner
