// From switching on to the first prompt.
#pragma once

#include "runner/inspect/inspector.hpp"
#include "runner/session_options.hpp"

namespace vft::runner {

// Answers N to any question on the way, unless the start is shown and there is a key: the first of
// the options' script, which then goes without it, or one from the console. Throws an Error
// with what the screen shows if the prompt never comes.
std::unique_ptr<Inspector> start_up(machine::Machine& machine, const Image& image, SessionOptions& options,
                                    Console& console);

}  // namespace vft::runner
