// Two targets side by side, for `vft diff` and for a manifest's "agrees_with".
#pragma once

#include "project/verify/check.hpp"
#include "report/diff/image_diff.hpp"

namespace vft::project {

// A target's image, brought up to date; or, if no target has the name, the image at that path.
report::ImageContents contents_named(const std::string& name, std::vector<Diagnostic>& notices);

Check check_agreement(Recipe& recipe);

}  // namespace vft::project
