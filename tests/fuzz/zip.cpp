#include "media/zip.hpp"

#include "base/diagnostic.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace vft;
    using namespace vft::media;
    const ByteView input(data, size);
    try {
        read_zip(input, "fuzz");
    } catch (const Error&) {
        // A refusal is the right answer to most inputs.
    }
    return 0;
}
