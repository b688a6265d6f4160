// The place in a source at which each cell of the dictionary was compiled.
#pragma once

#include <map>

#include "runner/inspect/inspector.hpp"

namespace vft::runner {

class CellPlaces {
public:
    // Knows of what is compiled from now on. It must last as long as the inspector's watches.
    explicit CellPlaces(Inspector& inspector);

    // Null for the kernel.
    const Location* of(Address cell) const;

private:
    void note_word();

    Inspector& inspector_;
    std::map<Address, Location> places_;  // by the first address of what one word of the source laid
    Address here_;
};

}  // namespace vft::runner
