#include "media/pictures/likeness.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/diagnostic.hpp"

namespace vft::media {
namespace {

constexpr std::uint32_t colour_bits = ~Raster::opaque;

struct ScreenPart {
    int left;
    int top;
    int dots;
    int rows;
};

constexpr ScreenPart with_border{0, 0, Picture::width, Picture::height};
constexpr ScreenPart paper_alone{Picture::paper_left, Picture::paper_top,
                                 Picture::width - 2 * Picture::paper_left,
                                 Picture::height - 2 * Picture::paper_top};

Raster scaled_part(const Picture& screen, const ScreenPart& part, int width, int height) {
    Raster raster{width, height};
    const int dots_in_pixel = part.dots / width;
    for (int y = 0; y < height; ++y) {
        const int row = part.top + y * part.rows / height;
        for (int left = part.left; left < part.left + part.dots; left += dots_in_pixel) {
            const std::uint32_t colour = screen.dot(left, row);
            const bool is_plain = colour == screen.dot(left + dots_in_pixel - 1, row);
            raster.pixels.push_back(is_plain ? colour | Raster::opaque : 0);
        }
    }
    return raster;
}

bool is_opaque(std::uint32_t pixel) { return pixel >= Raster::opaque; }

}  // namespace

Raster whole_screen(const Picture& screen) {
    return scaled_part(screen, with_border, Picture::width, 2 * Picture::height);
}

Raster screen_at_size(const Picture& screen, int width, int height, const std::string& origin) {
    for (const ScreenPart& part : {with_border, paper_alone}) {
        const bool fits = width == part.dots ? height == part.rows || height == 2 * part.rows
                                             : width == part.dots / 2 && height == part.rows;
        if (fits) return scaled_part(screen, part, width, height);
    }
    throw Error(
        ExitStatus::fault, Location{origin},
        fmt::format("is {} by {}, but a screen is 640 by 512 or 320 by 256, and its paper is 512 by 384 "
                    "or 256 by 192",
                    width, height));
}

std::string describe_difference(const Raster& expected, const Raster& seen) {
    int count = 0;
    int left = seen.width;
    int right = 0;
    int top = 0;
    int bottom = 0;
    std::string first;
    for (int y = 0; y < seen.height; ++y) {
        for (int x = 0; x < seen.width; ++x) {
            const std::uint32_t wanted = expected.pixel(x, y);
            const std::uint32_t found = seen.pixel(x, y);
            if (wanted == found && is_opaque(found)) continue;
            if (count++ == 0) {
                top = y;
                const auto spell = [](std::uint32_t pixel, const char* otherwise) {
                    return is_opaque(pixel) ? fmt::format("#{:06X}", pixel & colour_bits) : otherwise;
                };
                first =
                    fmt::format("at {},{} expected {}, got {}", x, y, spell(wanted, "a transparent pixel"),
                                spell(found, "two high-resolution pixels"));
            }
            left = std::min(left, x);
            right = std::max(right, x);
            bottom = y;
        }
    }
    if (count <= 1) return first;
    return fmt::format("{} pixels differ, between {},{} and {},{}; {}", count, left, top, right, bottom,
                       first);
}

}  // namespace vft::media
