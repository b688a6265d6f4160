// Shapes as sets of pixels, worked out from their equations and not as the library does it.
#pragma once

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>
#include <vector>

namespace vft::test::geometry {

using Pixel = std::pair<int, int>;  // row, column
using Shape = std::set<Pixel>;

struct Size {
    int height = 0;
    int width = 0;

    bool holds(Pixel pixel) const {
        return pixel.first >= 0 && pixel.first < height && pixel.second >= 0 && pixel.second < width;
    }
};

// The nearest pixel at each step along the longer axis. A tie goes to the side of `from`.
inline Shape line(Pixel from, Pixel to, Size size) {
    const long long down = to.first - from.first;
    const long long across = to.second - from.second;
    const long long steps = std::max({std::llabs(down), std::llabs(across), 1LL});
    const auto part = [steps](long long whole, long long step) {
        const auto distance = static_cast<int>((2 * std::llabs(whole) * step + steps - 1) / (2 * steps));
        return whole < 0 ? -distance : distance;
    };
    Shape shape;
    for (long long step = 0; step <= steps; ++step) {
        const Pixel pixel = {from.first + part(down, step), from.second + part(across, step)};
        if (size.holds(pixel)) shape.insert(pixel);
    }
    return shape;
}

// `aspect` columns are as long as one row.
inline Shape circle(Pixel centre, int radius, int aspect, Size size) {
    Shape shape;
    const auto mirror = [&](int down, int across) {
        for (const int row : {centre.first - down / aspect, centre.first + down / aspect}) {
            for (const int column : {centre.second - across, centre.second + across}) {
                if (size.holds({row, column})) shape.emplace(row, column);
            }
        }
    };
    for (int near = 0; near <= radius; ++near) {
        const auto far = static_cast<int>(std::lround(std::sqrt(radius * radius - near * near)));
        if (near > far) break;
        mirror(near, far);
        mirror(far, near);
    }
    return shape;
}

// The walls, and all that can be reached from the seed without a diagonal step.
inline Shape flooded(Shape walls, Pixel seed, Size size) {
    for (std::vector<Pixel> waiting = {seed}; !waiting.empty();) {
        const auto [row, column] = waiting.back();
        waiting.pop_back();
        if (!size.holds({row, column}) || !walls.emplace(row, column).second) continue;
        waiting.insert(waiting.end(),
                       {{row - 1, column}, {row + 1, column}, {row, column - 1}, {row, column + 1}});
    }
    return walls;
}

}  // namespace vft::test::geometry
