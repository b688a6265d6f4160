// Seeded Forth programs that use every construct, and the idioms that keep a word threaded.
#pragma once

#include <string>

namespace vft::test {

// The library words that the programs use.
extern const char* const random_program_needs;

// Defines MAIN, which takes nothing, always ends, and leaves its results on the stack, in the dictionary
// and on the screen.
std::string random_program(unsigned seed);

}  // namespace vft::test
