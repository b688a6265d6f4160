// The macros, structs and modules that a pass has met. Their names forget them when it ends.
#pragma once

#include <deque>

#include "assembler/symbols/structure.hpp"

namespace vft::assembler {

struct Declarations {
    Declarations() = default;
    Declarations(const Declarations&) = delete;
    Declarations& operator=(const Declarations&) = delete;
    ~Declarations() {
        for (const Macro& macro : macros) macro.name->macro = nullptr;
        for (const Structure& structure : structures) structure.name->structure = nullptr;
    }

    std::deque<Macro> macros;
    std::deque<Structure> structures;
    Structure* open_structure = nullptr;
    std::vector<const Piece*> open_modules;
};

}  // namespace vft::assembler
