// Any bytes as screen text, and as the blocks of a store.
#include "fuzz/support/fuzzing.hpp"
#include "media/blocks/block_store.hpp"

namespace {

using namespace vft;
using namespace vft::media;

void require_round_trip(const Screens& screens) {
    Screens again;
    fuzz::require(fuzz::attempt([&] { again = parse_screens(SourceFile("again", format_screens(screens))); }),
                  "exported screens can be imported");
    for (const auto& numbered : screens.blocks) {
        fuzz::require(again.block(numbered.first) == numbered.second, "export and import change no block");
    }
}

}  // namespace

void vft::fuzz::try_input(ByteView input) {
    static const ScratchFolder folder;
    const fs::path store = folder.path() / (input.size() % 2 == 0 ? "blocks.bin" : "blocks.tap");
    write_file(store, input);
    attempt([&] { require_round_trip(read_blocks({store}).screens); });

    const Screens screens = parse_screens(SourceFile("fuzz", as_text(input)), 32);
    require_round_trip(screens);
    with_columns(screens, screens.columns == 32 ? 64 : 32);
}
