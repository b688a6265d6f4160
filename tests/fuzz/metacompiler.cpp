// Any text as Forth source, for the metacompiler and for the lowering of CODE words.
#include "fuzz/support/fuzzing.hpp"
#include "metacompiler/code/lower.hpp"
#include "unit/metacompiler/small_kernel.hpp"

void vft::fuzz::try_input(ByteView input) {
    static test::SmallKernel kernel;
    kernel.request.max_steps = 20'000;
    kernel.request.symbols = {
        {"ORIGIN", 0x8000}, {"Z80N", 1}, {"HEAP_HEADERS", input.size() % 2}, {"INDIRECT", 0}};
    attempt([&] { metacompiler::lower_code_words(SourceFile("fuzz.f", as_text(input)), true); });
    kernel.build(as_text(input));
}
