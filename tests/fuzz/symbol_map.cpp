// Any text as an image's vforth.map.
#include "language/symbol_map.hpp"

#include "fuzz/support/fuzzing.hpp"

void vft::fuzz::try_input(ByteView input) {
    language::write_symbol_map(language::read_symbol_map(SourceFile("fuzz.map", as_text(input))));
}
