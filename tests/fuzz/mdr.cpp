// Any bytes as a cartridge.
#include "media/containers/mdr.hpp"

#include "fuzz/support/medium.hpp"

void vft::fuzz::try_input(ByteView input) {
    media::Cartridge cartridge(input, "fuzz");
    // Random bytes seldom have right checksums, so half of the sectors are given them.
    for (media::CartridgeSector& sector : cartridge.sectors()) {
        if (sector.raw[2] % 2 != 0) continue;
        const ByteView used = sector.data().first(sector.length() % (sector.data_size + 1));
        const Bytes content(used.begin(), used.end());
        sector.set_header(sector.number(), "fuzz");
        sector.set_record(sector.name(), sector.flags(), sector.record(), content);
    }
    list_add_and_remove(cartridge);
}
