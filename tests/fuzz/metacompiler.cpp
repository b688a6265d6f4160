// Any text as Forth source, for the metacompiler and for the lowering of CODE words.
#include "../metacompiler/small_kernel.hpp"
#include "metacompiler/lower.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const vft::test::SmallKernel kernel;
    const auto text = vft::as_text({data, size});
    try {
        vft::metacompiler::lower_code_words(vft::SourceFile("fuzz.f", text), true);
    } catch (const vft::Error&) {
    }
    try {
        kernel.build(text);
    } catch (const vft::Error&) {
    }
    return 0;
}
