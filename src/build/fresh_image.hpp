// A target built from nothing, in memory: what its sources give, whatever images/ holds.
#pragma once

#include "build/recipe.hpp"

namespace vft::build {

struct FreshImage {
    explicit FreshImage(const Manifest& manifest);

    void write_to(const fs::path& folder) const;

    Recipe recipe;
    std::vector<Output> outputs;
};

}  // namespace vft::build
