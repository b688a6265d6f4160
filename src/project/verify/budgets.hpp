// Measured figures, held to the budgets in a manifest or written over them.
#pragma once

#include "project/manifest/manifest.hpp"

namespace vft::project {

struct Figure {
    std::string what;  // a sentence's start, such as "DUP takes"
    std::int64_t value = 0;
    std::string unit;
    Budget budget;
    bool more_is_better = false;
};

std::vector<Diagnostic> broken_budgets(const std::vector<Figure>& figures);

// Changes the numbers in the manifest's own file, and nothing else in it. Inherited budgets stay.
void pin_budgets(const Manifest& manifest, std::vector<Figure> figures);

}  // namespace vft::project
