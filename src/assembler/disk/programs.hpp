// Running another program, for shellexec and for scripts.
#pragma once

#include "assembler/pass.hpp"

namespace vft::assembler {

// Lets a script or a program see what the last pass has saved so far: all of it, or one file.
void show_outputs(Pass& pass, const std::optional<fs::path>& only = {});
// Throws an Overrun unless the source is trusted.
void prepare_for_program(Pass& pass);
// Throws a Fault if the command fails.
void run_command(Pass& pass, const std::string& command);

}  // namespace vft::assembler
