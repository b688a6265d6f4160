// A picture's colours as places in one of the Next's palettes.
#pragma once

#include <optional>

#include "base/diagnostic.hpp"
#include "media/pictures/raster.hpp"

namespace vft::project {

// Three bits each of red, green and blue.
using Palette = std::vector<std::uint16_t>;

// A picture, and the file to blame for it.
struct Artwork : media::Raster {
    std::string file;

    [[noreturn]] void refuse(std::string problem) const;
    // Such as "#FF8000 at x 12, y 3".
    std::string describe_pixel(int x, int y) const;
};

Artwork read_artwork(ByteView content, std::string file);

// The colour table of an indexed picture; the colours of any other, as they first come.
Palette palette_of(const Artwork& picture);
// What a palette holds when the Next starts.
const Palette& default_palette();
// Two bytes a colour, as register $44 takes them.
Bytes palette_bytes(const Palette& palette);

struct ColourRoom {
    std::string_view user;  // such as "tiles", for messages
    std::size_t places = 0;
    std::optional<std::uint8_t> clear_place;  // Layer 2 has none: it goes by the colour
};

struct IndexedPicture {
    int width = 0;
    Bytes places;
    Palette palette;  // empty if it was given one

    std::uint8_t place(int x, int y) const { return places[static_cast<std::size_t>(y) * width + x]; }
};

// Without a `given` palette, the picture gets its own.
IndexedPicture index_colours(const Artwork& picture, const ColourRoom& room, const Palette* given);

}  // namespace vft::project
