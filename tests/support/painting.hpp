// Pictures for tests, painted by a function of x and y.
#pragma once

#include "media/pictures/raster.hpp"

namespace vft::test {

inline constexpr std::uint32_t no_paint = 0;

// One of the Next's 512 colours, by its nine bits.
inline std::uint32_t next_paint(unsigned colour) {
    std::uint32_t paint = 0xFF;
    for (const int shift : {6, 3, 0}) paint = paint << 8 | (colour >> shift & 7) * 255 / 7;
    return paint;
}

template <typename Paint>
media::Raster painted(int width, int height, Paint paint) {
    media::Raster raster{width, height};
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) raster.pixels.push_back(paint(x, y));
    }
    return raster;
}

}  // namespace vft::test
