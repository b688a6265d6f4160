// The words T{ -> }T and TESTING, for a test file that does not define them.
#pragma once

#include "runner/session.hpp"

namespace vft::runner {

// Loads the image's own TESTING, or a stand-in if it is another's vForth and has none.
void load_harness(Session& session, const Image& image);

}  // namespace vft::runner
