#include "media/pictures/picture.hpp"

#include <zlib.h>

#include <new>

#include "media/pictures/raster.hpp"

namespace vft::media {
namespace {

void append_big_endian(Bytes& bytes, std::size_t value) {
    for (int shift = 24; shift >= 0; shift -= 8) bytes.push_back(low_byte(value >> shift));
}

void append_chunk(Bytes& png, std::string_view type, ByteView content) {
    append_big_endian(png, content.size());
    const std::size_t start = png.size();
    append(png, as_bytes(type));
    append(png, content);
    append_big_endian(png, crc32(0, &png[start], png.size() - start));
}

// Each row of a PNG begins with one of these.
enum RowFilter : std::uint8_t { as_is = 0, as_above = 2 };
enum PngChannels : std::uint8_t { rgb = 2, rgb_and_alpha = 6 };

Bytes png_of(ByteView rows, int width, int height, PngChannels channels) {
    uLongf packed_size = compressBound(rows.size());
    Bytes packed(packed_size);
    if (compress(packed.data(), &packed_size, rows.data(), rows.size()) != Z_OK) throw std::bad_alloc();
    packed.resize(packed_size);

    Bytes header;
    append_big_endian(header, width);
    append_big_endian(header, height);
    append(header, Bytes{8, channels, 0, 0, 0});  // 8 bits a channel

    Bytes png = to_bytes("\x89PNG\r\n\x1A\n");
    append_chunk(png, "IHDR", header);
    append_chunk(png, "IDAT", packed);
    append_chunk(png, "IEND", {});
    return png;
}

}  // namespace

Bytes encode_png(const Picture& picture) {
    Bytes rows;
    for (int y = 0; y < Picture::height; ++y) {
        rows.push_back(as_is);
        for (int x = 0; x < Picture::width; ++x) {
            for (const int shift : {16, 8, 0}) rows.push_back(low_byte(picture.dot(x, y) >> shift));
        }
        rows.push_back(as_above);
        rows.resize(rows.size() + std::size_t{3} * Picture::width);
    }
    return png_of(rows, Picture::width, 2 * Picture::height, rgb);
}

Bytes encode_png(const Raster& raster) {
    Bytes rows;
    for (int y = 0; y < raster.height; ++y) {
        rows.push_back(as_is);
        for (int x = 0; x < raster.width; ++x) {
            for (const int shift : {16, 8, 0, 24}) rows.push_back(low_byte(raster.pixel(x, y) >> shift));
        }
    }
    return png_of(rows, raster.width, raster.height, rgb_and_alpha);
}

}  // namespace vft::media
