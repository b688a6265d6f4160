// The sources in a tree that make a vForth kernel.
#pragma once

#include "language/kernel_image.hpp"
#include "project/adopt/source_tree.hpp"

namespace vft::project {

struct AssemblyKernel {
    fs::path source;
    bool z80n = false;
    std::string code;  // the name that it is saved under; empty if the source saves nothing
    std::string heap;  // likewise
    Bytes file;        // what is saved as `code`
    language::KernelImage image;
};

// Assembles each source that no other includes, and looks for a kernel in what it saves.
std::vector<AssemblyKernel> find_assembly_kernels(SourceTree& tree);

// The Forth source that defines most of this kernel's words, if any defines half of them.
std::optional<fs::path> find_forth_kernel(const SourceTree& tree, const language::KernelImage& kernel);

}  // namespace vft::project
