// One frame of video.
#pragma once

#include <cstdint>
#include <vector>

#include "base/bytes.hpp"

namespace vft::media {

// The paper and a border of 32 ordinary pixels. An ordinary pixel is two dots wide, a hi-res pixel one.
struct Picture {
    static constexpr int width = 640;
    static constexpr int height = 256;
    static constexpr int paper_left = 64;
    static constexpr int paper_top = 32;

    std::vector<std::uint32_t> dots;  // 0xRRGGBB, row by row

    std::uint32_t dot(int x, int y) const { return dots[static_cast<std::size_t>(y) * width + x]; }
    // From the paper's top left corner.
    std::uint32_t pixel(int x, int y) const { return dot(paper_left + 2 * x, paper_top + y); }
    std::uint32_t hires_pixel(int x, int y) const { return dot(paper_left + x, paper_top + y); }
};

// 640 by 512: each row twice, which makes ordinary pixels square.
Bytes encode_png(const Picture& picture);

}  // namespace vft::media
