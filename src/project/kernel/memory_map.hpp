// Where a kernel lies in memory, and how much room it leaves.
#pragma once

#include "language/layout.hpp"
#include "project/incremental/recipe.hpp"

namespace vft::project {

// From the end of the kernel to the top of the data stack.
int free_bytes(const Kernel& kernel);
// An Error that says by how much, if the kernel leaves too little room to run.
void require_room(const Manifest& manifest, const Kernel& kernel);

// What every format says of its kernel: the memory map, the symbol map and a line of sizes.
Product describe_kernel(Recipe& recipe);

inline constexpr std::string_view memory_map_name = "memory.map";
using language::heap_window;

}  // namespace vft::project
