// From switching on to the first prompt.
#pragma once

#include "runner/inspect/inspector.hpp"
#include "runner/session_options.hpp"

namespace vft::runner {

// Answers any question on the way as the options say, unless the start is shown and there is a key: the first
// of the options' script, which then goes without it, or one from the console. Throws an Error with what the
// screen shows if the prompt never comes.
//
// `follow` is called once, when there is a Forth to inspect: before the autoexec, if the image gives its
// layout.
std::unique_ptr<Inspector> start_up(machine::Machine& machine, const Image& image, SessionOptions& options,
                                    Console& console, const std::function<void(Inspector&)>& follow);

}  // namespace vft::runner
