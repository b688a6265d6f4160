// Runs of steps that say more together than apart.
#pragma once

#include "native/threads/loaded_forth.hpp"
#include "native/threads/steps.hpp"

namespace vft::native {

// Gives a fixed stack effect to `?DUP IF`, `?DUP 0= IF`, `n PICK`, `n ROLL` and `['] WORD EXECUTE`.
void rewrite_idioms(Steps& steps, const LoadedForth& forth);

// The start of a word that moves its return address past some data.
struct Prefix {
    std::size_t length = 0;   // in steps
    std::vector<Cell> stack;  // what they leave
    Address resume = 0;       // where the caller goes on
};

// Runs such a start for a return address of `data`. Nothing if it needs more than that to run, or if the
// rest of the word uses the return stack again.
std::optional<Prefix> run_prefix(const Steps& steps, Address data, const LoadedForth& forth);

// A counted loop with nothing in it.
bool has_delay_loop(const Steps& steps);

}  // namespace vft::native
