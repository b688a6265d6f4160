// Any bytes as screen text, and as the blocks of a store.
#include "fuzz/support/fuzzing.hpp"
#include "media/blocks/block_store.hpp"
#include "media/blocks/numbered_text.hpp"

namespace {

using namespace vft;
using namespace vft::media;

void require_round_trip(const Screens& screens) {
    for (const std::string& text : {format_screens(screens), format_numbered_screens(screens)}) {
        Screens again;
        fuzz::require(
            fuzz::attempt([&] { again = parse_screens(SourceFile("again", text), screens.columns); }),
            "exported screens can be imported");
        for (const auto& [number, block] : screens.blocks)
            fuzz::require(again.block(number) == block, "export and import change no block");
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
