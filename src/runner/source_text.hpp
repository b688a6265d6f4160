// Forth source as the Spectrum must see it.
#pragma once

#include "base/bytes.hpp"
#include "base/text/source.hpp"

namespace vft::runner {

// One byte for each character, so that lines and columns stay where they were. Tabs become blanks, and in
// comments a character with no Spectrum code becomes '?'. The name after INCLUDE may hold Latin-1, which the
// card understands. Anywhere else such a character is an Error, as is a line that is too long for more than
// its comment.
Bytes to_spectrum_source(const SourceFile& source);

}  // namespace vft::runner
