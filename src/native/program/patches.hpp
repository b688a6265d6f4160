// What a program may store into, of the things that usually stay as they were compiled.
#pragma once

#include "native/program/program.hpp"

namespace vft::native {

// Adds to Pointers::to_bodies the words whose body the program finds from their xt.
void find_patches(Program& program);

// For a colon word. The kernel's own patch points are among the words taken on trust.
bool may_be_patched(const Program& program, Address xt);

// Turns each fetch from a constant that nothing can change into a literal.
void fold_constants(Program& program);

}  // namespace vft::native
