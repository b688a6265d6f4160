#include "media/mdr.hpp"

#include "media/listing.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace vft;
    using namespace vft::media;
    const ByteView input(data, size);
    try {
        Cartridge cartridge(input, "fuzz");
        // Random bytes seldom have right checksums, so half of the sectors are given them.
        for (CartridgeSector& sector : cartridge.sectors()) {
            if (sector.raw[2] % 2 != 0) continue;
            const Bytes content(sector.data().begin(), sector.data().begin() + sector.length() % 513);
            sector.set_header(sector.number(), "fuzz");
            sector.set_record(sector.name(), sector.flags(), sector.record(), content);
        }
        cartridge.faults();
        json_listing(cartridge);
        cartridge.add({"new", FileType::code, Bytes(600)});
    } catch (const Error&) {
        // A refusal is the right answer to most inputs.
    }
    return 0;
}
