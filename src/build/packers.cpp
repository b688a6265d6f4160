#include "build/packers.hpp"

namespace vft::build {

std::vector<Step> steps_for(const Manifest& manifest) {
    switch (manifest.format) {
        case Format::dot: return dot_steps(manifest);
        case Format::microdrive: return microdrive_steps();
        case Format::disciple: return disciple_steps();
        default: return next_steps();
    }
}

}  // namespace vft::build
