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
    // The next line that was read after a colon word's name, if nothing had been compiled by then.
    std::string_view line_after_heading(Address xt) const;

private:
    void note_word();

    Inspector& inspector_;
    std::map<Address, Location> places_;           // by the first address of what one word of the source laid
    std::map<Address, std::string> second_lines_;  // by the address of a body
    Address here_;
};

}  // namespace vft::runner
