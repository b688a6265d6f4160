// Native code for `vft app`: with only what it reaches, or where that cannot be, inside the whole Forth.
#pragma once

#include "base/files/files.hpp"
#include "native/report.hpp"
#include "runner/inspect/cell_places.hpp"

namespace vft::native {

struct SmallProgram {
    Bytes bytes;  // to be loaded at the kernel's origin, and started there
    bool uses_heap = false;
    int free_bytes = 0;
};

class AppCompiler {
public:
    // It has to see the program being loaded.
    AppCompiler(runner::Inspector& inspector, fs::path runtime_folder);

    // Compiles `main` into the dictionary. Gives nothing if the program needs the whole system, which is then
    // ready to be saved.
    std::optional<SmallProgram> compile_app(runner::Address main, Report& report);

private:
    runner::Inspector& inspector_;
    fs::path runtime_folder_;
    runner::CellPlaces places_;
    Bytes memory_at_start_;
};

}  // namespace vft::native
