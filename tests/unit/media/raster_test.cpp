#include "support/painting.hpp"
#include "support/support.hpp"

namespace vft::test {
namespace {

// Two rows of three pixels, the lower first, through a table of red, green and blue.
Bytes indexed_bmp(unsigned width = 3) {
    Bytes file = to_bytes("BM");
    for (const unsigned field : {74U, 0U, 66U, 40U, width, 2U, 0x80001U, 0U, 8U, 0U, 0U, 3U, 0U, 0xFF0000U,
                                 0x00FF00U, 0x0000FFU, 0x020202U, 0x020100U}) {
        append_word(file, field);
        append_word(file, field >> 16);
    }
    return file;
}

std::string refusal_of_picture(ByteView file) {
    return error_of([&] { media::read_raster(file, "p"); });
}

}  // namespace

TEST_CASE("an indexed BMP is read from the top, and keeps its table") {
    const media::Raster raster = media::read_raster(indexed_bmp(), "p");
    CHECK(raster.width == 3);
    CHECK(raster.pixels ==
          std::vector<std::uint32_t>{0xFFFF0000, 0xFF00FF00, 0xFF0000FF, 0xFF0000FF, 0xFF0000FF, 0xFF0000FF});
    CHECK(raster.colour_table == std::vector<std::uint32_t>{0xFF0000, 0x00FF00, 0x0000FF});
}

TEST_CASE("an indexed PNG keeps its table") {
    using namespace std::literals;
    const std::string_view file =
        "\x89PNG\r\n\x1A\n"
        "\000\000\000\015IHDR\0\0\0\2\0\0\0\1\1\3\0\0\0\316\354\355\311"
        "\000\000\000\006PLTEABCabc\0\224\4\54"
        "\000\000\000\012IDAT\170\234\143\150\0\0\0\202\0\201\167\315\162\266"
        "\000\000\000\000IEND\256\102\140\202"sv;
    const media::Raster raster = media::read_raster(as_bytes(file), "p");
    CHECK(raster.pixels == std::vector<std::uint32_t>{0xFF616263, 0xFF414243});
    CHECK(raster.colour_table == std::vector<std::uint32_t>{0x414243, 0x616263});
}

TEST_CASE("a PNG keeps its alpha, and no part of one passes for the whole") {
    const media::Raster raster = painted(5, 3, [](unsigned x, unsigned y) { return x * 0x33010203 + y; });
    const Bytes file = media::encode_png(raster);
    CHECK(media::read_raster(file, "p").pixels == raster.pixels);
    for (std::size_t size = 0; size < file.size(); ++size)
        CHECK_FALSE(refusal_of_picture(ByteView(file).first(size)).empty());
}

TEST_CASE("what is not a whole picture within the limits is refused") {
    CHECK(refusal_of_picture(as_bytes("GIF89a")) == "p: error: this is neither a PNG nor a BMP\n");
    const Bytes file = indexed_bmp();
    CHECK(contains(refusal_of_picture(ByteView(file).first(68)), "ends before its picture does"));
    CHECK(contains(refusal_of_picture(indexed_bmp(8193)), "this is 8193 by 2 pixels"));
}

}  // namespace vft::test
