// What the loop of passes does for Lua. A source that has no script never starts it.
#pragma once

#include "assembler/pass.hpp"

namespace vft::assembler::lua {

void begin_pass(Pass& pass);
void end_pass(Pass& pass);
// Closes the files that scripts have left open, and hands over what they printed.
void finish(Pass& pass, Result& result);

}  // namespace vft::assembler::lua
