// Sound as a machine gives it out.
#pragma once

#include <cstddef>
#include <cstdint>

namespace vft::machine {

inline constexpr int sample_rate = 44'100;

constexpr double seconds_of(std::size_t samples) { return static_cast<double>(samples) / sample_rate; }

// Silence is 0.
struct StereoSample {
    std::int16_t left = 0;
    std::int16_t right = 0;

    bool operator==(const StereoSample&) const = default;
};

}  // namespace vft::machine
