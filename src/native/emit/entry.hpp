#pragma once

#include "native/emit/code.hpp"
#include "native/program/program.hpp"

namespace vft::native {

// The code that a word's code field jumps to: it takes the arguments from the data stack, calls the native
// word, and gives the results back to the thread.
// An interrupt gets the thread instead, since native code keeps values at fixed addresses.
Listing code_entry(const LoadedForth& forth, const Definition& word);

}  // namespace vft::native
