// Sound as a machine gives it out.
#pragma once

#include <cstdint>

namespace vft::machine {

inline constexpr int sample_rate = 44'100;

// Silence is 0.
struct StereoSample {
    std::int16_t left = 0;
    std::int16_t right = 0;

    bool operator==(const StereoSample&) const = default;
};

}  // namespace vft::machine
