// A target's kernel: its bytes and its layout, in whichever way it was made.
#pragma once

#include "language/kernel_image.hpp"
#include "metacompiler/metacompiler.hpp"
#include "project/incremental/staleness.hpp"
#include "project/manifest/manifest.hpp"

namespace vft::project {

// As they are shipped. There may be a loader or padding around the kernel, and the heap may follow it.
struct KernelFiles {
    Bytes code;
    Bytes heap;
    std::vector<Diagnostic> warnings;
};

// What lies above the kernel, from the lowest address up.
struct UpperMemory {
    int dictionary = 0;  // where new words go
    int stack_top = 0;
    int user_area = 0;
    int first_buffer = 0;
    int buffer_limit = 0;
};

struct Kernel : metacompiler::Kernel {
    KernelFiles files;
    UpperMemory upper;
    std::uint16_t load_address = 0;  // of the code's file
};

class Library;
// It is asked only if the kernel's sources use NEEDS.
using LibraryGetter = std::function<const Library&()>;

// Whatever it reads goes into `inputs`.
Kernel make_kernel(const Manifest& manifest, const LibraryGetter& library, Inputs& inputs);

}  // namespace vft::project
