// The bytes of the dictionary that a compiled program still needs: its data, and the threads and machine
// code that it calls.
#pragma once

#include <bitset>

#include "native/compiler.hpp"

namespace vft::native {

struct Reach {
    std::bitset<0x10000> bytes;
    std::set<Address> words;
    std::optional<Address> needs_system;  // a word that cannot work without the whole Forth
};

// The kernel's ways back to the prompt or to BASIC. They are not followed.
inline constexpr std::array<std::string_view, 5> endings{"ERROR", "ABORT", "QUIT", "BYE", "BASIC"};

Reach find_reach(const Compiled& compiled, Address main);

}  // namespace vft::native
