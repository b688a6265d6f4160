// Places that point at one word of a line of Forth.
#pragma once

#include "base/diagnostic.hpp"

namespace vft::runner {

// Narrows the place to the word that ends at or before character `reached` of its line.
void point_at_word(Location& where, int reached);
// The same for the first word that is spelt so, if there is one.
void point_at_name(Location& where, std::string_view name);
std::string underlined_text(const Location& where);

}  // namespace vft::runner
