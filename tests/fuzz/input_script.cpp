// Any text as the value of --keys.
#include "machine/host/input_script.hpp"

#include "fuzz/support/fuzzing.hpp"

void vft::fuzz::try_input(ByteView input) { machine::parse_input_script(as_text(input)); }
