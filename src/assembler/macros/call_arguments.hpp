// Matches the arguments of a macro call, by place or by name, with the macro's parameters.
#pragma once

#include "assembler/pass.hpp"

namespace vft::assembler {

// One for each parameter, in their order. Throws a Fault, after a report, if they do not match.
std::vector<std::string_view> arguments_of_call(Pass& pass, const Macro& macro, Statement& call);

}  // namespace vft::assembler
