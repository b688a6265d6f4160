// Seeded Forth programs that end, and that lean on the sequences which the compilers fuse.
#pragma once

#include <string>

namespace vft::test {

// Defines MAIN, which prints a number for each word. Some of the words also run while it is compiled.
std::string random_program(unsigned seed, int word_count);

}  // namespace vft::test
