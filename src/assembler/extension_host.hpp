// The assembler's side of extension.hpp.
#pragma once

#include "assembler/pass.hpp"

namespace vft::assembler {

void begin_extension_pass(Pass& pass);
void run_extension_directive(Pass& pass, const Statement& statement);
void end_extension_pass(Pass& pass);

}  // namespace vft::assembler
