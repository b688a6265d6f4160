// A source as lines to type at the prompt, for a kernel that has no INCLUDE.
#pragma once

#include <vector>

#include "base/text/source.hpp"

namespace vft::runner {

struct TypedLine {
    int number = 0;    // in the source
    std::string text;  // as it stands there, or a part of it
    std::string keys;
};

// Lines with nothing to interpret are left out. One that has more than `longest` characters loses its
// comments and is broken between words; a string that is too long for that is an Error.
std::vector<TypedLine> typed_lines(const SourceFile& source, std::size_t longest);

}  // namespace vft::runner
