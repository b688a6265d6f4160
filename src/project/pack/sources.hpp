// Which source each piece of an image's Forth text came from. It holds paths, so it is kept out of the image.
#pragma once

#include "project/incremental/recipe.hpp"
#include "runner/boot/source_map.hpp"

namespace vft::project {

runner::SourceMap::Content source_map_of(Recipe& recipe);

// As JSON. Paths inside `root` are kept relative to it.
std::string format_source_map(const runner::SourceMap::Content& map, const fs::path& root);
// Null if the file is missing or damaged.
std::shared_ptr<const runner::SourceMap> read_source_map(const fs::path& file, const fs::path& root);

}  // namespace vft::project
