#include <algorithm>

#include "media/listing.hpp"
#include "media/mgt.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace vft;
    using namespace vft::media;
    const ByteView input(data, size);
    try {
        // The first half is the start of the directory and the second the start of the data.
        Bytes image = Disk().bytes();
        const std::size_t half = std::min(size / 2, Disk::directory_sectors * Disk::sector_size);
        std::copy_n(input.begin(), half, image.begin());
        std::copy_n(input.begin() + half, half, &image[Disk::directory_sectors * Disk::sector_size]);
        Disk disk(image, Disk::Order::side_after_side, "fuzz");
        disk.faults();
        json_listing(disk);
        disk.add({"new", FileType::code, Bytes(600)});
    } catch (const Error&) {
        // A refusal is the right answer to most inputs.
    }
    return 0;
}
