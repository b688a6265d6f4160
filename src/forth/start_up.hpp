// From switching on to the first prompt.
#pragma once

#include "forth/probe.hpp"
#include "forth/session.hpp"

namespace vft::forth {

// Answers N to any question on the way, unless the start is shown and there is a key: the first of
// the options' script, which then goes without it, or one from the console. Throws an Error
// with what the screen shows if the prompt never comes.
std::unique_ptr<Probe> start_up(machine::Machine& machine, const Image& image, SessionOptions& options,
                                Console& console);

}  // namespace vft::forth
