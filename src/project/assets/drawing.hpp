// Pictures written as text, from which `vft init` makes a template's PNGs.
//
//     cell 2                  each character of the picture stands for a square of this side
//     colour . none           a square of nothing
//     colour r FF0000         or of one colour
//     drawing x  r. .r        or with these rows of colours in it
//     picture  rx.  .xr       the rows, to the end of the file
//
// Any blanks or line ends part the words. A line that starts with // is a comment.
#pragma once

#include "base/text/source.hpp"
#include "media/pictures/raster.hpp"

namespace vft::project {

inline constexpr std::string_view drawing_extension = ".drawing";

media::Raster render_drawing(const SourceFile& source);

}  // namespace vft::project
