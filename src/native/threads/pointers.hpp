// Which words the dictionary holds pointers to. Those may be run, or stored into, by code that cannot be
// seen.
#pragma once

#include <set>

#include "native/threads/loaded_forth.hpp"

namespace vft::native {

struct Pointers {
    std::set<Address> to_xts;     // words whose xt is a literal, lies in data or is on the stack
    std::set<Address> to_bodies;  // words into which such a cell points
    std::set<Address>
        memory_takers;            // words that ALLOT by what is free, and so leave no room for native code
    bool may_use_mode_2 = false;  // an interrupt may run the program's own code
};

Pointers find_pointers(const LoadedForth& forth);

// The cells, at any alignment, of a word that holds data or machine code.
std::vector<Cell> cells_in(const LoadedForth& forth, const runner::Word& word);

}  // namespace vft::native
