// Chooses the registers that each loop keeps its variables in, by trying changes while they help.
#pragma once

#include "native/emit/layout.hpp"
#include "native/registers/coder.hpp"

namespace vft::native {

// `effort` limits the recipes that are tried beyond a first attempt.
std::vector<CodeBlock> search_word(const Graph& graph, const Setting& setting, bool is_hot, long effort);

}  // namespace vft::native
