// Control codes, and the picture against geometry worked out here.
#include <zlib.h>

#include <algorithm>

#include "rig.hpp"

namespace vft::test {
namespace {

using namespace std::string_view_literals;
using media::Picture;

constexpr std::uint32_t black = 0x000000;
constexpr std::uint32_t red = 0xB60000;
constexpr std::uint32_t white = 0xB6B6B6;
constexpr std::uint32_t bright_red = 0xFF0000;
constexpr std::uint32_t bright_green = 0x00FF00;
constexpr std::uint32_t bright_blue = 0x0000FF;

// The box that holds every dot of one colour, as "left,top to right,bottom: count", from the paper's corner.
std::string extent_of(const media::Picture& picture, std::uint32_t colour) {
    int left = 999, top = 999, right = -999, bottom = -999, count = 0;
    const std::uint32_t* dot = picture.dots.data();
    for (int y = -media::Picture::paper_top; y < media::Picture::height - media::Picture::paper_top; ++y) {
        for (int x = -media::Picture::paper_left; x < media::Picture::width - media::Picture::paper_left;
             ++x) {
            if (*dot++ != colour) continue;
            left = std::min(left, x);
            right = std::max(right, x);
            top = std::min(top, y);
            bottom = y;
            ++count;
        }
    }
    return count == 0 ? "none" : fmt::format("{},{} to {},{}: {}", left, top, right, bottom, count);
}

struct HiresRig : Rig {
    HiresRig() {
        layer(1, 2);
        print("\x0E\x1A\0"sv);
    }

    std::string row(int number) const { return next->firmware().screen_text()[number]; }
};

}  // namespace

TEST_CASE("hi-res control codes move the cursor") {
    HiresRig rig;
    rig.print(
        "ab\6c\r"
        "abc\b\bX\b\b\b\bY\r"
        "a\t\nb\vc\r\r"
        "abc\f\f\r"
        "abcd\x17\6\0e\x17\2\0f"sv);
    CHECK(rig.row(0) == "ab" + std::string(30, ' ') + "c");
    CHECK(rig.row(1) == "YXc");
    CHECK(rig.row(2) == "a  c");
    CHECK(rig.row(3) == "  b");
    CHECK(rig.row(4) == "a");
    CHECK(rig.row(5) == "abcd  e");
    CHECK(rig.row(6) == "  f");
    rig.print("\x16\x0A\x3Fz\4Q\7");
    CHECK(rig.row(9) == std::string(63, ' ') + "z");
    CHECK(rig.row(0) == "YXc");
    CHECK(rig.print("\x16\x01\x40") == "B Integer out of range");
}

TEST_CASE("wrapping and scrolling wait for the next character") {
    HiresRig rig;
    rig.print(std::string(64, 'a') + "\rb\x16\x17" + '\0' + "c\r");
    CHECK(rig.row(1) == "b");
    CHECK(rig.row(23) == "c");
    rig.print("d");
    CHECK(rig.row(0) == "b");
    CHECK(rig.row(23) == "d");
}

TEST_CASE("narrow glyphs give more columns") {
    HiresRig rig;
    rig.print("\x1E\7");
    CHECK(rig.p3dos(0x01D5, {}).hl == make_word(24, 73));
    rig.print("\1\x16\2\5\x8F");
    CHECK(rig.p3dos(0x01D5, {}).hl == make_word(24, 85));
    CHECK(extent_of(rig.next->picture(), black) == "30,16 to 35,23: 48");
}

TEST_CASE("the sink hears bytes and their meaning, unless the console is muted") {
    using Kind = machine::ConsoleEvent::Kind;
    HiresRig rig;
    rig.events.clear();
    rig.print("\x16\2\3\x14\1x\r");
    rig.next->firmware().mute_console(true);
    rig.print("y");
    REQUIRE(rig.events.size() == 4);
    CHECK((rig.events[0].kind == Kind::move && rig.events[1].kind == Kind::inverse &&
           rig.events[3].kind == Kind::new_line));
    CHECK((rig.events[2].value == 'x' && rig.events[2].row == 2 && rig.events[2].column == 3));
    CHECK(rig.row(3) == "");
}

TEST_CASE("hi-res keeps even columns in page 10 and odd ones in 11, in one pair of colours") {
    HiresRig rig;
    rig.print("\x16\x09\x03\x8F\x14\1 \x14\0\x15\1\b\x83\x10\2"sv);
    CHECK(rig.next->page(11)[0x821] == 0xFF);
    CHECK(rig.next->page(10)[0x822] == 0x00);
    CHECK(rig.next->page(10)[0xC22] == 0xFF);
    const media::Picture picture = rig.next->picture();
    CHECK(extent_of(picture, bright_red) == "24,72 to 39,79: 96");
    CHECK(picture.dot(0, 0) == 0x00FFFF);
}

TEST_CASE("layer 0 has the ROM's colours, limits and keywords") {
    Rig rig;
    rig.print("\x16\1\2\x10\2\x82\7\xF5");
    CHECK(rig.next->firmware().screen_text()[1].ends_with("? PRINT"));
    CHECK(rig.next->peek(0x5800 + 34) == 0x3A);
    CHECK(rig.next->picture().pixel(16, 8) == red);
    CHECK(rig.next->picture().pixel(20, 8) == white);
    rig.print("\r\tx");
    CHECK(rig.next->firmware().screen_text()[2] == " x");
    CHECK(rig.print("\x10\x0A") == "K Invalid colour");
    CHECK(rig.print("\x16\x16\0"sv) == "5 Out of screen");
}

TEST_CASE("user-defined graphics and a font in RAM are drawn") {
    Rig rig;
    rig.next->poke_word(0x5C7B, buffer_address);
    rig.next->poke_word(0x5C36, buffer_address - 8 * 'A');
    rig.next->poke(buffer_address + 1, 0x40);
    rig.print(
        "\x90"
        "A");
    CHECK(extent_of(rig.next->picture(), black) == "2,1 to 19,1: 4");
}

TEST_CASE("flashing swaps ink and paper every 16 frames") {
    Rig rig;
    rig.next->poke(0x5800, 0xC2);
    rig.next->write_port(0xFE, 2);
    CHECK(rig.next->picture().pixel(0, 0) == black);
    rig.run("ld b,16\nloop halt : djnz loop : ret");
    const media::Picture picture = rig.next->picture();
    CHECK(picture.pixel(0, 0) == bright_red);
    CHECK(picture.dot(0, 0) == red);
}

TEST_CASE("text reaches LoRes, hi-colour and Layer 2") {
    Rig rig;
    rig.layer(2, 1);
    rig.print("\x0E\x10\xE0\x16\x17\x1F\x8F");
    CHECK(extent_of(rig.next->picture(), bright_red) == "496,184 to 511,191: 128");
    rig.layer(0, 0);
    rig.layer(1, 0);
    rig.print("\x0E\x10\x0A\x16\x06\x01\x8F");
    CHECK(extent_of(rig.next->picture(), bright_red) == "32,96 to 63,111: 512");
    rig.layer(1, 3);
    rig.print("\x0E\x10\2\x16\1\1\x8F");
    rig.next->page(11)[0x121] = 0x44;
    const media::Picture picture = rig.next->picture();
    CHECK(extent_of(picture, bright_green) == "16,9 to 31,9: 16");
    CHECK(extent_of(picture, red) == "16,8 to 31,15: 112");
}

TEST_CASE("Layer 2 has a palette, transparency, scrolling, clipping and wide modes") {
    Rig rig;
    machine::Next& next = *rig.next;
    for (int page = 18; page < 28; ++page) std::fill(next.page(page).begin(), next.page(page).end(), 0);
    next.page(19)[3 * 256 + 10] = 1;
    rig.run(
        "nextreg $69,$80 : nextreg $43,$10 : nextreg $40,1 : nextreg $44,$E0 : nextreg $44,1 : nextreg $16,4 "
        ": nextreg $17,5 : ret");
    CHECK(extent_of(next.picture(), 0xFF0024) == "12,30 to 13,30: 2");
    rig.run("nextreg $1C,1 : nextreg $18,7 : ret");
    CHECK(next.picture().pixel(6, 30) == white);
    rig.run("nextreg $70,$10 : nextreg $16,0 : nextreg $17,0 : ret");
    CHECK(extent_of(next.picture(), 0xFF0024) == "6,-22 to 7,-22: 2");
}

TEST_CASE("sprites are placed, mirrored, turned, scaled, joined and ordered") {
    Rig rig;
    machine::Next& next = *rig.next;
    const auto show = [&](const Bytes& attributes) {
        next.write_port(0x303B, 0);
        for (const std::uint8_t byte : attributes) next.write_port(0x57, byte);
        return extent_of(next.picture(), bright_blue);
    };
    next.write_port(0x303B, 1);
    for (int pixel = 0; pixel < 256; ++pixel)
        next.write_port(0x5B, pixel < 3 ? 0x03 : 0xE3);  // a dash at the top left
    next.set_next_register(0x15, 1);
    CHECK(show({42, 52, 0x00, 0x81}) == "20,20 to 25,20: 6");
    CHECK(show({42, 52, 0x08, 0x81}) == "46,20 to 51,20: 6");
    CHECK(show({42, 52, 0x02, 0x81}) == "50,20 to 51,22: 6");
    CHECK(show({42, 52, 0x00, 0xC1, 0x0A}) == "20,20 to 31,21: 24");
    CHECK(show({0, 0, 0x00, 0x81}) == "none");
    CHECK(show({42, 52, 0x00, 0xC1, 0x00, 0xFF, 5, 0x00, 0xC1, 0x40}) == "18,20 to 25,25: 12");
    next.set_next_register(0x15, 0x11);
    CHECK(extent_of(next.picture(), bright_blue) == "none");
}

TEST_CASE("the tilemap covers the border") {
    Rig rig;
    rig.run("nextreg $68,$80 : nextreg $6E,$20 : nextreg $6F,$30 : nextreg $6B,$A0 : nextreg $4C,0 : ret");
    rig.next->poke(0x6000 + 41, 1);
    rig.next->poke(0x7000 + 32 + 4, 0x03);
    CHECK(extent_of(rig.next->picture(), bright_blue) == "-46,-23 to -45,-23: 2");
}

TEST_CASE("a screenshot is a PNG of 640 by 512 that holds the picture") {
    Rig rig;
    rig.next->write_port(0xFE, 2);
    const Bytes png = media::encode_png(rig.next->picture());
    CHECK(as_text(png).starts_with("\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\x02\x80\0\0\x02\0"sv));
    CHECK(as_text(png).ends_with("IEND\xAE\x42\x60\x82"));
    Bytes rows(std::size_t{512} * 1921);
    uLongf size = rows.size();
    REQUIRE(uncompress(rows.data(), &size, &png[41], png.size() - 41 - 16) == Z_OK);
    CHECK(size == rows.size());
    CHECK(Bytes(rows.begin(), rows.begin() + 4) == Bytes{0, 0xB6, 0, 0});
}

}  // namespace vft::test
