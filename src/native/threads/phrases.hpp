// What the machine-code words of the kernel and the libraries mean, each as a phrase of simpler ones.
#pragma once

#include "native/threads/loaded_forth.hpp"
#include "native/threads/steps.hpp"

namespace vft::native {

bool has_phrase(std::string_view word);
// Whether the word is followed in a thread by the distance of a branch.
bool phrase_branches(std::string_view word);

// Appends the steps of a phrase, such as "DUP" or "0 SWAP -". Its branches lead to the label `target`.
void append_phrase(Steps& steps, std::string_view phrase, const LoadedForth& forth, Origin origin,
                   int target = 0);

}  // namespace vft::native
