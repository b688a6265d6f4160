// The native compiler: from a word of a loaded Forth to Z80 code for it and all that it reaches.
#pragma once

#include "base/files/files.hpp"
#include "native/program/program.hpp"
#include "runner/inspect/cell_places.hpp"
#include "runner/inspect/native_code.hpp"

namespace vft::native {

struct CompileRequest {
    Address entry = 0;
    fs::path runtime_folder;
    int most_bytes = 0;                          // what does not fit stays threaded
    std::function<Address(int bytes)> place;     // where code of this size is to lie
    const runner::CellPlaces* places = nullptr;  // to show the source in the assembly
};

struct Compiled {
    Program program;
    Bytes bytes;  // none if everything stays threaded
    runner::NativeCode map;
    std::string assembly;
};

// It only reads the Forth.
Compiled compile(const LoadedForth& forth, const CompileRequest& request);

// An Error unless the kernel has the registers and the words that native code relies on.
void require_native_kernel(const runner::Inspector& inspector);

// A code field that jumps to a word's entry.
Bytes jump_to(Address entry);

}  // namespace vft::native
