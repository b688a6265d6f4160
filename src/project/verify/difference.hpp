// A difference between two forms of an output, told in the user's terms: which word, label, file or block.
#pragma once

#include "project/incremental/recipe.hpp"

namespace vft::project {

// `found` was read from `file`, and differs from `built`. The symbol map beside it, if it is from an
// earlier build, shows which words have changed.
Diagnostic describe_difference(Recipe& recipe, const Output& built, ByteView found, const fs::path& file);

}  // namespace vft::project
