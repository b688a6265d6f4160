// Any text as Forth source on its way into the simulator.
#include "fuzz/support/fuzzing.hpp"
#include "language/spectrum_text.hpp"

void vft::fuzz::try_input(ByteView input) {
    const SourceFile source("fuzz.f", as_text(input));
    const Bytes bytes = to_bytes(language::spectrum_source(source));
    require(SourceFile("again.f", as_text(bytes)).line_count() <= source.line_count(), "no line is added");
}
