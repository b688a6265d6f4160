#pragma once

#include "forth/session.hpp"
#include "support/support.hpp"

namespace vft::test {

// One target for each CPU, and so for each header layout too.
inline constexpr const char* both_cpus[] = {"next", "microdrive"};

inline forth::Image built_image(std::string_view target) {
    return forth::open_image(project_root() / "images" / target);
}

}  // namespace vft::test
