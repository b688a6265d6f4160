// Screens as LIST shows them, which is how official vForth keeps them: "Scr# n", then numbered lines.
#pragma once

#include "media/blocks/screens.hpp"

namespace vft::media {

bool is_numbered_heading(std::string_view line);

// parse_screens comes here by itself. The text does not tell its width, so it is `columns`.
Screens parse_numbered_screens(const SourceFile& text, int columns);
// The screens that are not blank, after an index of their first lines.
std::string format_numbered_screens(const Screens& screens);

}  // namespace vft::media
