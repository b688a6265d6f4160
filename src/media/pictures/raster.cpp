#include "media/pictures/raster.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

#include "base/diagnostic.hpp"

namespace {

// A few bytes of PNG can unpack to gigabytes. The largest picture takes eight bytes a pixel, and the
// library's buffers grow by doubling. Linters, which leave the library's code out, see no use of this.
[[maybe_unused]] void* resize_within_limit(void* block, std::size_t size) {
    constexpr std::size_t most = std::size_t{20} * vft::media::max_raster_pixels;
    return size > most ? nullptr : std::realloc(block, std::max<std::size_t>(size, 1));
}

}  // namespace

#define STBI_MALLOC(size) resize_within_limit(nullptr, size)
#define STBI_REALLOC resize_within_limit
#define STBI_FREE std::free
#define STBI_ASSERT(condition) static_cast<void>(0)
#define STBI_ONLY_PNG
#define STBI_ONLY_BMP
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_FAILURE_USERMSG
#ifndef __clang_analyzer__
#define STB_IMAGE_IMPLEMENTATION
#endif
#include <stb/stb_image.h>

namespace vft::media {
namespace {

constexpr std::string_view png_signature = "\x89PNG\r\n\x1A\n";
constexpr std::size_t most_table_colours = 256;

// The library takes zeros for what a file lacks, so it reads through this, which notices.
struct Feed {
    ByteView rest;
    bool ran_out = false;

    ByteView take(int wanted) {
        const ByteView part = rest.first(std::min<std::size_t>(rest.size(), std::max(wanted, 0)));
        rest = rest.subspan(part.size());
        ran_out = ran_out || (part.empty() && wanted > 0);
        return part;
    }
};

constexpr stbi_io_callbacks feeding{
    .read =
        [](void* feed, char* to, int wanted) {
            const ByteView part = static_cast<Feed*>(feed)->take(wanted);
            std::ranges::copy(as_text(part), to);
            return static_cast<int>(part.size());
        },
    .skip = [](void* feed, int count) { static_cast<Feed*>(feed)->take(count); },
    .eof = [](void* feed) { return static_cast<int>(static_cast<Feed*>(feed)->rest.empty()); },
};

std::uint32_t big_endian(ByteView bytes) {
    std::uint32_t value = 0;
    for (const std::uint8_t byte : bytes) value = value << 8 | byte;
    return value;
}

// The library gives colours, and keeps the order of an indexed file's table to itself.
std::vector<std::uint32_t> png_colour_table(ByteView file) {
    constexpr std::size_t colour_type_at = 25;
    constexpr int indexed = 3;
    constexpr std::size_t chunk_frame = 12;  // its length, its type and its check
    std::vector<std::uint32_t> table;
    if (file[colour_type_at] != indexed) return table;
    for (ByteView rest = file.subspan(png_signature.size()); table.empty() && rest.size() >= chunk_frame;) {
        const std::size_t length =
            std::min<std::size_t>(big_endian(rest.first(4)), rest.size() - chunk_frame);
        if (as_text(rest.subspan(4, 4)) == "PLTE") {
            for (std::size_t at = 0; at + 3 <= length && table.size() < most_table_colours; at += 3)
                table.push_back(big_endian(rest.subspan(8 + at, 3)));
        }
        rest = rest.subspan(chunk_frame + length);
    }
    return table;
}

std::vector<std::uint32_t> bmp_colour_table(ByteView file) {
    constexpr std::size_t pixels_at = 10;
    constexpr std::size_t header_at = 14;
    constexpr std::size_t oldest_header = 12;
    const std::size_t header = word_at(file, header_at);
    const unsigned bits = word_at(file, header == oldest_header ? 24 : 28);
    const std::size_t step = header == oldest_header ? 3 : 4;
    const std::size_t end = std::min<std::size_t>(word_at(file, pixels_at), file.size());
    std::vector<std::uint32_t> table;
    for (std::size_t at = header_at + header; bits <= 8 && at + step <= end && table.size() < 1U << bits;
         at += step) {
        table.push_back(file[at + 2] << 16 | word_at(file, at));
    }
    return table;
}

}  // namespace

Raster read_raster(ByteView file, const std::string& origin) {
    const bool is_png = as_text(file).starts_with(png_signature);
    const auto refusal = [&](std::string problem) {
        return Error(ExitStatus::usage, {origin}, std::move(problem));
    };
    const auto unreadable = [&](const Feed& feed) {
        return refusal(feed.ran_out ? "the file ends before its picture does"
                                    : fmt::format("this {} cannot be read: {}", is_png ? "PNG" : "BMP",
                                                  stbi_failure_reason()));
    };
    if (!is_png && !as_text(file).starts_with("BM")) throw refusal("this is neither a PNG nor a BMP");

    // A file whose size cannot be told fails again below, and with a better reason.
    Raster raster;
    Feed header{file};
    if (stbi_info_from_callbacks(&feeding, &header, &raster.width, &raster.height, nullptr) != 0) {
        const std::int64_t width = raster.width;
        const std::int64_t height = std::abs(std::int64_t{raster.height});
        if (std::min(width, height) < 1 || std::max(width, height) > max_raster_side ||
            width * height > max_raster_pixels) {
            throw refusal(fmt::format("this is {} by {} pixels; a picture has 1 to {} a side, and {} in all",
                                      width, height, max_raster_side, max_raster_pixels));
        }
    }

    Feed feed{file};
    const std::unique_ptr<stbi_uc, decltype(&stbi_image_free)> channels(
        stbi_load_from_callbacks(&feeding, &feed, &raster.width, &raster.height, nullptr, STBI_rgb_alpha),
        stbi_image_free);
    if (!channels || feed.ran_out) throw unreadable(feed);
    raster.pixels.resize(static_cast<std::size_t>(raster.width) * raster.height);
    for (const stbi_uc* next = channels.get(); std::uint32_t & pixel : raster.pixels) {
        pixel = std::uint32_t{next[3]} << 24 | big_endian({next, 3});
        next += STBI_rgb_alpha;
    }
    raster.colour_table = is_png ? png_colour_table(file) : bmp_colour_table(file);
    return raster;
}

}  // namespace vft::media
