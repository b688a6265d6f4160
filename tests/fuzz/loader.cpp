// Any bytes as a BASIC line, or as machine code, on a Next whose card is all in memory.
#include "fuzz/support/fuzzing.hpp"
#include "machine/models/next.hpp"
#include "media/containers/plus3.hpp"

void vft::fuzz::try_input(ByteView input) {
    if (input.size() > 0x1000) return;
    const auto next = machine::make_next({});
    if (input.size() % 2 == 0) {
        Bytes program = {0, 10};
        append_word(program, input.size() + 1);
        append(program, input);
        program.push_back('\r');
        next->add_file("a.bas", media::with_plus3_header({.type = media::FileType::basic, .data = program}));
        next->start_basic("a.bas");
    } else {
        next->firmware().start_code(0x8000, input);
    }
    next->run(100'000);
}
