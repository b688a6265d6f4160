// The gate for CI: rebuild from nothing, compare, check the media, boot, run the suite, hold the budgets.
#pragma once

#include "project/project.hpp"
#include "project/verify/check.hpp"

namespace vft::project {

struct VerifyOptions {
    unsigned jobs = 0;
    bool update = false;  // build first, and record the new sums if every other check passes
    bool pin = false;     // set the budgets to the measured figures, if every other check passes
    fs::path junit;
    bool stacks = false;  // also check stack effects, as `vft check` does
};

// Shows each check as it ends, and says whether all passed.
bool verify_targets(const Project& project, const std::vector<std::string>& names,
                    const VerifyOptions& options, const std::function<void(const Check&)>& show);

}  // namespace vft::project
