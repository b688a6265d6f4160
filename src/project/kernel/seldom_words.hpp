// The Forth words that a kernel keeps in the heap's first page: which they are, and whether they may be.
#pragma once

#include "metacompiler/metacompiler.hpp"

namespace vft::project {

// Adds the paged thread of each stub to the words, as the hidden word "seldom:NAME".
void name_paged_threads(metacompiler::Kernel& kernel);

// An error for each thing that works only as long as a paged word lies in the dictionary.
std::vector<Diagnostic> paging_faults(const metacompiler::Kernel& kernel);

}  // namespace vft::project
