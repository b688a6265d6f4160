// A key script and --frames count the program's frames, and not those in which sources are compiled.
#pragma once

#include "runner/inspect/inspector.hpp"

namespace vft::runner {

void stop_key_clock_while_compiling(Inspector& inspector);
// Tells the inspector's frame clock when Forth is compiling.
void follow_compiling(Inspector& inspector);
// The same, and starts that clock.
void count_program_frames(Inspector& inspector, std::optional<std::uint64_t> limit);

}  // namespace vft::runner
