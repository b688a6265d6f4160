// The ok prompt.
#pragma once

#include "runner/console/console.hpp"
#include "runner/session.hpp"

namespace vft::runner {

// Passes the console's lines to Forth until BYE or the end of the input. Errors are reported and the prompt
// goes on; the result is the worst of their statuses. A crash that Forth cannot come back from is thrown.
// At a live console the lines are typed on the machine's own keys.
ExitStatus run_prompt(Session& session, StreamConsole& console);

}  // namespace vft::runner
