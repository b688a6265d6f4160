// Any bytes as a BASIC line, and as machine code, on a Next whose card is all in memory.
#include "base/diagnostic.hpp"
#include "machine/next.hpp"
#include "media/plus3.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace vft;
    if (size > 0x1000) return 0;
    const ByteView input(data, size);
    const auto next = machine::make_next({});
    try {
        if (size % 2 == 0) {
            Bytes program = {0, 10};
            append_word(program, size + 1);
            append(program, input);
            program.push_back('\r');
            next->add_file("a.bas",
                           media::with_plus3_header({.type = media::FileType::basic, .data = program}));
            next->start_basic("a.bas");
        } else {
            next->start_code(0x8000, input);
        }
        next->run(100'000);
    } catch (const Error&) {
        // A refusal is the right answer to most inputs.
    }
    return 0;
}
