// Any bytes as a .nex file, and as the header of one whose banks are all there.
#include "media/containers/nex.hpp"

#include "fuzz/support/fuzzing.hpp"

void vft::fuzz::try_input(ByteView input) {
    using namespace media;
    attempt([&] { read_nex(input, "fuzz"); });
    Bytes padded(input.begin(), input.end());
    padded.resize(input.size() + 8 * Nex::bank_size);
    const Bytes written = write_nex(read_nex(padded, "fuzz"));
    require(write_nex(read_nex(written, "again")) == written, "a written file is read as it was meant");
}
