// Any bytes as a .sna file, and as the registers and paging of one of each size.
#include "media/containers/sna.hpp"

#include <algorithm>

#include "fuzz/support/fuzzing.hpp"

void vft::fuzz::try_input(ByteView input) {
    constexpr std::size_t header_size = 27;
    constexpr std::size_t size_of_48k = 49179;
    attempt([&] { media::read_sna(input, "fuzz"); });
    const ByteView header = input.first(std::min(input.size(), header_size));
    for (const std::size_t size : {49179, 131103, 147487}) {
        Bytes file(header.begin(), header.end());
        file.resize(size_of_48k);
        append(file, input.subspan(header.size()));
        file.resize(size);
        attempt([&] {
            const media::Snapshot snapshot = media::read_sna(file, "fuzz");
            require(snapshot.banks.size() == (snapshot.paging ? 8 : 3), "every bank is there");
        });
    }
}
