// From the cells of a thread to steps.
#pragma once

#include <map>
#include <set>

#include "native/threads/loaded_forth.hpp"
#include "native/threads/steps.hpp"

namespace vft::native {

struct Decoded {
    Steps steps;
    std::set<Address> cells;            // that hold its words
    std::optional<Address> unreadable;  // a cell that holds no word; its path ends there
    std::set<Address> prefixes;         // words that read data from this thread, and were worked in
};

// Any word but machine code. A constant comes as a fetch from its body, which may be folded later.
Decoded decode_word(const LoadedForth& forth, Address xt);

// The steps that stand for one use of a word: a phrase, a value, or a call.
void append_use(Steps& steps, Address xt, const LoadedForth& forth, Origin origin);

}  // namespace vft::native
