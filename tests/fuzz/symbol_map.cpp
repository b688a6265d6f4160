// Any text as an image's vforth.map.
#include "forth/symbol_map.hpp"

#include "fuzz/support/fuzzing.hpp"

void vft::fuzz::try_input(ByteView input) {
    forth::write_symbol_map(forth::read_symbol_map(SourceFile("fuzz.map", as_text(input))));
}
