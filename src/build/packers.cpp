#include "build/packers.hpp"

namespace vft::build {

std::vector<Step> steps_for(const Manifest& manifest) {
    switch (manifest.format) {
        case Format::dot: return dot_steps(manifest);
        default: return next_steps();
    }
}

}  // namespace vft::build
