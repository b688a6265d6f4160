// The step of a build that makes the manifest's apps.
#pragma once

#include "project/incremental/recipe.hpp"

namespace vft::project {

// It boots the image that the other steps make.
Step apps_step();

}  // namespace vft::project
