#pragma once

#include "runner/session.hpp"
#include "support/support.hpp"

namespace vft::test {

// One target for each CPU, and so for each header layout too.
inline constexpr const char* both_cpus[] = {"next", "microdrive"};

inline runner::Image built_image(std::string_view target) {
    return runner::open_image(project_root() / "images" / target);
}

}  // namespace vft::test
