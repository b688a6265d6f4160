// A target built from nothing, in memory: what its sources give, whatever images/ holds.
#pragma once

#include "project/incremental/recipe.hpp"
#include "runner/boot/image.hpp"

namespace vft::project {

// All but the apps, which are made from these.
std::vector<Output> all_outputs(Recipe& recipe);
void write_outputs(const std::vector<Output>& outputs, const fs::path& folder);
// The image that the recipe's outputs make in `folder`. Its errors name the target and its sources.
runner::Image open_built(Recipe& recipe, const fs::path& folder, const fs::path& companion = {});

struct FreshImage {
    explicit FreshImage(const Manifest& manifest);

    Recipe recipe;
    std::vector<Output> outputs;  // with the apps
};

// A fresh image's files, named as they lie on an SD card or in a zip.
std::vector<Output> released_files(const Manifest& manifest);

}  // namespace vft::project
