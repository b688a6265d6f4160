// `vft run --window`: a run that is seen, heard and played as it goes.
#pragma once

#include <cstdio>

#include "runner/run.hpp"

namespace vft::window {

// With `watches`, the window outlasts a run that ends or fails, and each save starts another. The status is
// the last run's. Throws an Error if there is no display or no SDL2.
ExitStatus play(runner::RunRequest request, bool watches, std::FILE* output = stdout);

}  // namespace vft::window
