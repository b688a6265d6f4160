#include "media/basic.hpp"

#include <cstdlib>

#include "media/plus3.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace vft;
    using namespace vft::media;
    const ByteView input(data, size);
    try {
        read_plus3_file(input);
        const File program{.type = FileType::basic, .data = {input.begin(), input.end()}};
        const std::string listing = list_basic(program, static_cast<BasicDialect>(size % 3));
        if (tokenise_basic(SourceFile("listing", listing)) != program) std::abort();
        tokenise_basic(SourceFile("fuzz", as_text(input)));
    } catch (const Error&) {
        // A refusal is the right answer to most inputs.
    }
    return 0;
}
