// The outputs that only the end of the last pass can make: the raw stream, symbols, the listing.
#pragma once

#include "assembler/pass.hpp"

namespace vft::assembler {

void write_side_files(Pass& pass);

}  // namespace vft::assembler
