#include <cstdlib>

#include "forth/source_text.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        const vft::SourceFile source("fuzz.f", vft::as_text({data, size}));
        const vft::Bytes bytes = vft::forth::to_spectrum_source(source);
        if (vft::SourceFile("again.f", vft::as_text(bytes)).line_count() > source.line_count()) std::abort();
    } catch (const vft::Error&) {
    }
    return 0;
}
