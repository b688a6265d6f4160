// A picture of any size, as a paint program saves it.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "base/bytes.hpp"

namespace vft::media {

inline constexpr std::size_t max_raster_file_bytes = std::size_t{32} << 20;
inline constexpr int max_raster_side = 8192;
inline constexpr int max_raster_pixels = 1 << 22;

struct Raster {
    static constexpr std::uint32_t opaque = 0xFF000000;

    int width = 0;
    int height = 0;
    std::vector<std::uint32_t> pixels;        // 0xAARRGGBB, row by row from the top
    std::vector<std::uint32_t> colour_table;  // 0xRRGGBB, in the file's order, if the file is indexed

    std::uint32_t pixel(int x, int y) const { return pixels[static_cast<std::size_t>(y) * width + x]; }
};

// A PNG or a BMP, whatever its name. `origin` names the file in errors.
Raster read_raster(ByteView file, const std::string& origin);
Bytes encode_png(const Raster& raster);

}  // namespace vft::media
