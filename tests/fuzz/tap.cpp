// Any bytes as a tape.
#include "media/containers/tap.hpp"

#include "fuzz/support/medium.hpp"

void vft::fuzz::try_input(ByteView input) {
    media::Tape as_it_is(input);
    attempt([&] { list_add_and_remove(as_it_is); });

    // Random bytes seldom have the right parity, so the same blocks are written again with it.
    Bytes mended;
    for (const media::TapeBlock& block : media::read_tape_blocks(input)) {
        media::append_tape_block(mended, block.flag, block.data);
    }
    media::Tape tape(mended);
    list_add_and_remove(tape);
}
