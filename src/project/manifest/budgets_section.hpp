// The "budgets" of a manifest.
#pragma once

#include "project/manifest/json.hpp"
#include "project/manifest/manifest.hpp"

namespace vft::project {

// Lays the section over what `budgets` has inherited. Paths are from `folder`.
void read_budgets_section(const Json& section, const fs::path& folder, Budgets& budgets);

}  // namespace vft::project
