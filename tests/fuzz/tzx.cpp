// Any bytes as the blocks of a TZX tape.
#include "fuzz/support/medium.hpp"
#include "media/containers/tap.hpp"

void vft::fuzz::try_input(ByteView input) {
    Bytes image = to_bytes("ZXTape!\x1A\x01\x14");
    append(image, input);
    attempt([&] {
        const media::Tape tape(image);
        tape.faults();
        media::json_listing(tape);
        require(tape.write_protected(), "a TZX tape is only read");
    });
}
