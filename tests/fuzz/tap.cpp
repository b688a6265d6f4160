#include "media/tap.hpp"

#include "media/listing.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace vft;
    using namespace vft::media;
    const ByteView input(data, size);
    try {
        Tape tape(input);
        json_listing(tape);
        if (!tape.entries().empty()) tape.remove(tape.entries().back());
        tape.add({"new", FileType::code, Bytes(600)});
    } catch (const Error&) {
        // A refusal is the right answer to most inputs.
    }
    return 0;
}
