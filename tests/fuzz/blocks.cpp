#include <cstdlib>

#include "media/screens.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace vft;
    using namespace vft::media;
    const ByteView input(data, size);
    try {
        const Screens screens = parse_screens(SourceFile("fuzz", as_text(input)), 32);
        const Screens again = parse_screens(SourceFile("again", format_screens(screens)));
        for (const auto& numbered : screens.blocks) {
            if (again.block(numbered.first) != numbered.second) std::abort();
        }
        with_columns(screens, screens.columns == 32 ? 64 : 32);
    } catch (const Error&) {
        // A refusal is the right answer to most inputs.
    }
    return 0;
}
