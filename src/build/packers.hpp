// The steps that make each format of image.
#pragma once

#include "build/recipe.hpp"

namespace vft::build {

std::vector<Step> steps_for(const Manifest& manifest);

std::vector<Step> next_steps();
std::vector<Step> dot_steps(const Manifest& manifest);
std::vector<Step> microdrive_steps();
std::vector<Step> disciple_steps();

// inc/ and lib/, and Recipe::files(), as plain files in the target's folder.
Product pack_library_files(Recipe& recipe);
Product pack_loose_files(Recipe& recipe);

inline constexpr std::string_view dot_command_name = "vforth";

}  // namespace vft::build
