// A target built from nothing, in memory: what its sources give, whatever images/ holds.
#pragma once

#include "project/incremental/recipe.hpp"

namespace vft::project {

struct FreshImage {
    explicit FreshImage(const Manifest& manifest);

    void write_to(const fs::path& folder) const;

    Recipe recipe;
    std::vector<Output> outputs;
};

// A fresh image's files, named as they lie on an SD card or in a zip.
std::vector<Output> released_files(const Manifest& manifest);

}  // namespace vft::project
