// The source text of a compiled program, for our assembler and for people to read.
#pragma once

#include "native/emit/code.hpp"
#include "native/program/program.hpp"
#include "runner/inspect/cell_places.hpp"

namespace vft::native {

struct WordCode {
    Address xt = 0;
    bool is_entry = false;  // the way from threads into the word, and not the word itself
    Listing listing;
};

// The words come first, in order and with nothing between them. The text needs the symbol ORIGIN.
std::string write_assembly(const Program& program, const std::vector<WordCode>& words,
                           const runner::CellPlaces* places);

// The xts of the word that an instruction lies in, and of those inlined there that it came from.
std::vector<Address> words_at(const Program& program, Origin origin);

}  // namespace vft::native
