// Any bytes as a PNG or a BMP.
#include "fuzz/support/fuzzing.hpp"
#include "media/pictures/raster.hpp"

void vft::fuzz::try_input(ByteView input) {
    using namespace media;
    const Raster raster = read_raster(input, "fuzz");
    require(std::ssize(raster.pixels) == std::int64_t{raster.width} * raster.height &&
                !raster.pixels.empty() && raster.pixels.size() <= max_raster_pixels,
            "a picture that is read is within the limits");
    if (raster.pixels.size() > 0x4000) return;
    require(read_raster(encode_png(raster), "again").pixels == raster.pixels,
            "a written picture is read as it was meant");
}
