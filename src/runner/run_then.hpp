#pragma once

#include "base/diagnostic.hpp"

namespace vft::runner {

// Runs `finish` even if `work` throws an Error. If both do, the user hears of both, under the first's status.
template <typename Work, typename Finish>
void run_then(Work work, Finish finish) {
    try {
        work();
    } catch (const Error& first) {
        try {
            finish();
        } catch (const Error& second) {
            std::vector<Diagnostic> both = first.diagnostics();
            both.insert(both.end(), second.diagnostics().begin(), second.diagnostics().end());
            throw Error(first.status(), std::move(both));
        }
        throw;
    }
    finish();
}

}  // namespace vft::runner
