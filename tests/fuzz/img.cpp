// The first half of the input is the start of a disk's directory, and the second the start of its data.
#include "fuzz/support/medium.hpp"
#include "media/containers/mgt.hpp"

void vft::fuzz::try_input(ByteView input) {
    using media::Disk;
    attempt([&] { Disk(input, Disk::Order::alternate_sides, "fuzz"); });
    constexpr std::size_t directory_size = Disk::directory_sectors * Disk::sector_size;
    Bytes image(Disk::sector_count * Disk::sector_size);
    const std::size_t half = std::min(input.size() / 2, directory_size);
    std::copy_n(input.begin(), half, image.begin());
    std::copy_n(input.subspan(half).begin(), half, &image[directory_size]);
    Disk disk(image, Disk::Order::side_after_side, "fuzz");
    list_add_and_remove(disk);
}
