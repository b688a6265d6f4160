#include "project/assets/colours.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <bitset>

namespace vft::project {
namespace {

constexpr std::size_t next_colours = 512;
constexpr std::size_t palette_places = 256;
// The Next shows what lies behind magenta, $E3, whatever the ninth bit.
constexpr std::uint16_t clear_colour = 0xE3 << 1 | 1;

std::uint16_t nearest_next_colour(std::uint32_t pixel) {
    if (pixel >> 24 < 0x80) return clear_colour;
    unsigned colour = 0;
    for (const int shift : {16, 8, 0}) colour = colour << 3 | (low_byte(pixel >> shift) * 7 + 127) / 255;
    return (colour | 1) == clear_colour ? clear_colour : colour;
}

// The default palette has only four blues.
std::uint16_t nearest_default_colour(std::uint16_t colour) {
    constexpr std::array blue_for{0, 0, 3, 3, 5, 5, 7, 7};
    return (colour & ~7) | blue_for.at(colour & 7);
}

// The colours as they first come. `spare` is one that needs no room.
Palette distinct_colours(const Artwork& picture, std::size_t room, std::string_view user,
                         std::optional<std::uint16_t> spare) {
    Palette colours;
    std::bitset<next_colours> seen;
    if (spare) seen.set(*spare);
    std::string first_too_many;
    for (int y = 0; y < picture.height; ++y) {
        for (int x = 0; x < picture.width; ++x) {
            const std::uint16_t colour = nearest_next_colour(picture.pixel(x, y));
            if (seen[colour]) continue;
            if (colours.size() == room) first_too_many = picture.describe_pixel(x, y);
            seen.set(colour);
            colours.push_back(colour);
        }
    }
    if (colours.size() <= room) return colours;
    picture.refuse(
        fmt::format("this has {} of the Next's colours, and {} can have {}; the first too many is {}",
                    colours.size(), user, room, first_too_many));
}

Palette own_palette(const Artwork& picture, const ColourRoom& room) {
    if (!room.clear_place) return distinct_colours(picture, room.places, room.user, std::nullopt);
    Palette palette = distinct_colours(picture, room.places - 1, room.user, clear_colour);
    if (palette.empty() || palette.size() > *room.clear_place)
        palette.insert(palette.empty() ? palette.end() : palette.begin() + *room.clear_place, clear_colour);
    return palette;
}

// By colour. One that comes twice has its first place.
std::vector<std::optional<std::uint8_t>> places_in(const Palette& palette, const ColourRoom& room) {
    std::vector<std::optional<std::uint8_t>> places(next_colours);
    for (std::size_t place = std::min(palette.size(), room.places); place-- > 0;) {
        if (room.clear_place != place) places[palette[place]] = low_byte(place);
    }
    if (room.clear_place) places[clear_colour] = room.clear_place;
    return places;
}

std::string why_no_place(std::uint16_t colour, const Palette& palette, const ColourRoom& room) {
    const auto place = static_cast<std::size_t>(std::ranges::find(palette, colour) - palette.begin());
    if (place == palette.size())
        return colour == clear_colour ? "is clear, and the palette has no magenta" : "is not in the palette";
    if (place == room.clear_place)
        return fmt::format("is colour {} of the palette, which is clear in {}", place, room.user);
    return fmt::format("is colour {} of the palette, and {} can have only its first {}", place, room.user,
                       room.places);
}

}  // namespace

void Artwork::refuse(std::string problem) const {
    throw Error(ExitStatus::fault, Location{file}, std::move(problem));
}

std::string Artwork::describe_pixel(int x, int y) const {
    return fmt::format("#{:06X} at x {}, y {}", pixel(x, y) & ~opaque, x, y);
}

Artwork read_artwork(ByteView content, std::string file) {
    return {media::read_raster(content, file), std::move(file)};
}

Palette palette_of(const Artwork& picture) {
    if (picture.colour_table.empty())
        return distinct_colours(picture, palette_places, "a palette", std::nullopt);
    Palette palette;
    for (const std::uint32_t colour : picture.colour_table)
        palette.push_back(nearest_next_colour(colour | media::Raster::opaque));
    return palette;
}

const Palette& default_palette() {
    static const Palette palette = [] {
        Palette colours;
        for (unsigned place = 0; place < palette_places; ++place)
            colours.push_back(place << 1 | ((place & 3) != 0 ? 1 : 0));
        return colours;
    }();
    return palette;
}

Bytes palette_bytes(const Palette& palette) {
    Bytes bytes;
    for (const std::uint16_t colour : palette)
        append(bytes, Bytes{low_byte(colour >> 1), low_byte(colour & 1)});
    return bytes;
}

IndexedPicture index_colours(const Artwork& picture, const ColourRoom& room, const Palette* given) {
    IndexedPicture indexed{.width = picture.width};
    if (given == nullptr) indexed.palette = own_palette(picture, room);
    const Palette& palette = given != nullptr ? *given : indexed.palette;
    const auto places = places_in(palette, room);
    for (int y = 0; y < picture.height; ++y) {
        for (int x = 0; x < picture.width; ++x) {
            std::uint16_t colour = nearest_next_colour(picture.pixel(x, y));
            if (given == &default_palette()) colour = nearest_default_colour(colour);
            const std::optional<std::uint8_t> place = places[colour];
            if (!place)
                picture.refuse(picture.describe_pixel(x, y) + " " + why_no_place(colour, palette, room));
            indexed.places.push_back(*place);
        }
    }
    return indexed;
}

}  // namespace vft::project
