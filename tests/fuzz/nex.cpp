#include "media/nex.hpp"

#include "base/diagnostic.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace vft;
    using namespace vft::media;
    const ByteView input(data, size);
    try {
        write_nex(read_nex(input, "fuzz"));
    } catch (const Error&) {
        // A refusal is the right answer to most inputs.
    }
    return 0;
}
