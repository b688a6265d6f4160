// LOOKS-LIKE names a picture. Forth does no more with it: the comparing is done from outside.
#pragma once

#include "runner/console/console.hpp"
#include "runner/inspect/inspector.hpp"

namespace vft::runner {

bool is_screen_test(const Word& word);
// How the screen differs from the file, which lies in or under `folder`; empty if it does not. After a
// failure the screen is saved beside the file. The name is in the Spectrum's characters.
std::string judge_screen(const media::Picture& screen, const fs::path& folder, ByteView name);
// For a run in which nobody judges.
void warn_of_screen_tests(Inspector& inspector, Console& console);

}  // namespace vft::runner
