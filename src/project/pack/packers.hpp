// The steps that make each format of image.
#pragma once

#include "project/incremental/recipe.hpp"

namespace vft::project {

inline constexpr std::string_view dot_command_name = "vforth";

std::string boot_medium_name(const Manifest& manifest);
int block_capacity(const Manifest& manifest);
// The files in which the target keeps its blocks.
std::vector<std::string> block_store_names(const Manifest& manifest);

std::vector<Step> next_steps(const Manifest& manifest);
std::vector<Step> zx48_steps();

inline std::vector<Step> steps_for(const Manifest& manifest) {
    return manifest.is_for_next() ? next_steps(manifest) : zx48_steps();
}

}  // namespace vft::project
