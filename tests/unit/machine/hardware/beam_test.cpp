// Frames and lines, the copper, sprites' status, and the picture as the beam draws it.
#include "board.hpp"

namespace vft::test {
namespace {

using machine::Drawing;

constexpr std::uint32_t blue = 0x0000B6;
constexpr std::uint32_t red = 0xB60000;
constexpr std::uint32_t white = 0xB6B6B6;
constexpr std::uint32_t bright_red = 0xFF0000;

// Blue from the top, and red from line 100.
constexpr std::string_view split_border = R"(
again   ei : halt : ld a,1 : out ($FE),a : ld bc,$243B : ld a,$1F : out (c),a : inc b
wait    in a,(c) : cp 100 : jr nz,wait
        ld a,2 : out ($FE),a)";

void show_sprites(Board& board, int count, int spacing) {
    board.out(0x303B, {0});
    for (int sprite = 0; sprite < 128; ++sprite)
        board.out(0x57, {low_byte(sprite * spacing), 100, 0, low_byte(sprite < count ? 0x80 : 0)});
    board.pass_frames(1);
    board.in(0x303B);
    board.pass_frames(1);
}

}  // namespace

TEST_CASE("each timing has its own frame, from the next frame on") {
    struct Frame {
        Bytes registers;
        std::uint64_t length;
        std::uint64_t to_first_line;
    };
    for (const Frame& frame : {Frame{{0x03, 0x90}, 69888, 14336}, Frame{{0x03, 0xA0}, 70908, 14362},
                               Frame{{0x03, 0xB0}, 70908, 14363}, Frame{{0x03, 0xC0}, 71680, 17983},
                               Frame{{0x05, 0x04}, 60192, 9119}}) {
        Board board(0);
        board.set(frame.registers);
        CHECK(board.next.frame_length() == 70908);
        board.pass_frames(1);
        CHECK(board.next.frame_length() == frame.length);
        board.pass(frame.to_first_line - 1);
        CHECK(board.line() > 250);
        board.pass(1);
        CHECK(board.line() == 0);
    }
}

TEST_CASE("the beam takes no notice of the CPU's speed") {
    Board board(0);
    board.pass(70908 / 2);
    board.set({0x07, 2});
    CHECK(board.next.frame_end() - board.next.tstates() == 2 * 70908);
}

TEST_CASE("register $64 is added to the line from the top of the paper") {
    Board board;
    board.set({0x64, 32});
    CHECK(board.line() == 248);
    board.pass_frames(1);
    CHECK(board.line() == 280);
}

TEST_CASE("the copper waits for its line, and a line that has passed comes in the next frame") {
    Board board;
    board.load_copper({copper_wait(10, 32), 0x7F01, copper_wait(9), 0x7F02, copper_halt}, 0x40);
    board.pass(73 * line_at_28_mhz - 8 + 268 * 4);
    CHECK(board.get(0x7F) == 0xFF);
    board.pass(1);
    CHECK(board.get(0x7F) == 1);
    board.pass(frame_at_28_mhz - 2 * line_at_28_mhz);
    CHECK(board.get(0x7F) == 1);
    board.pass(line_at_28_mhz);
    CHECK(board.get(0x7F) == 2);
}

TEST_CASE("the copper's modes") {
    Board board;
    const auto runs_in_a_frame = [&](std::uint8_t control) {
        board.set({0x62, control, 0x7F, 0});
        board.pass_frames(1);
        return board.get(0x7F) == 1;
    };
    board.load_copper({0x7F01, copper_halt}, 0);
    CHECK_FALSE(runs_in_a_frame(0x00));
    board.set({0x62, 0x40});
    board.pass(2);
    CHECK(board.get(0x7F) == 1);
    CHECK_FALSE(runs_in_a_frame(0x40));
    CHECK_FALSE(runs_in_a_frame(0x80));
    board.set({0x62, 0xC0});
    board.pass(2);
    CHECK(runs_in_a_frame(0xC0));
}

TEST_CASE("a copper list with no halt goes round in 1,025 ticks") {
    Board board;
    board.load_copper({0x4100}, 0x40);  // each colour steps the palette's index
    board.pass(100 * 1025 - 1);
    CHECK(board.get(0x40) == 100);
}

TEST_CASE("the copper pages memory under a running program") {
    Board board;
    board.next.page(3)[0] = 1;
    board.load_copper({copper_wait(0), 0x5703, copper_halt}, 0x40);
    board.start("\nwait ld a,($E000) : or a : jr z,wait : ret");
    board.next.run();
    CHECK(board.line() == 0);
}

TEST_CASE("the copper's colours show in a picture even when no frame has passed") {
    Board board;
    board.load_copper({0x4017, 0x41B6, copper_wait(50, 4), 0x41E0, copper_halt}, 0);
    board.set({0x43, 0x80, 0x62, 0xC0});
    const media::Picture picture = board.next.picture();
    CHECK(picture.hires_pixel(63, 50) == white);
    CHECK(picture.hires_pixel(64, 50) == bright_red);
    CHECK(picture.dot(0, 0) == bright_red);  // the list starts again only at the top of the paper
    CHECK(board.get(0x41) == 0xB6);          // the machine itself has not moved on
}

TEST_CASE("a picture has the stripes of a program that is still making them, but not of one that has ended") {
    Board board;
    board.next.set_drawing(Drawing::changing_frames);
    board.start(std::string(split_border) + " : jr again");
    board.pass_frames(4);
    board.pass(1000);
    const media::Picture picture = board.next.picture();
    CHECK(picture.pixel(-1, 99) == blue);
    CHECK(picture.pixel(-1, 101) == red);

    board.start("ld d,4" + std::string(split_border) + " : dec d : jr nz,again : ret");
    board.next.run();
    CHECK(board.next.picture().pixel(-1, 99) == red);
}

TEST_CASE("only the frames that are asked for are drawn") {
    Board board;
    board.next.set_drawing(Drawing::changing_frames);
    board.pass_frames(2);
    CHECK(board.next.last_frame() == nullptr);
    board.next.set_drawing(Drawing::every_frame);
    int drawn = 0;
    board.next.on_frame([&] {
        drawn += board.next.last_frame() != nullptr ? 1 : 0;
        if (drawn == 3) board.next.pause();
    });
    CHECK(board.next.run().reason == StopReason::limit);
    CHECK(board.next.frames() == 5);
}

TEST_CASE("memory that changes under the beam shows from there down") {
    for (const std::uint8_t speed : {0, 3}) {
        Board board(speed);
        board.next.set_drawing(Drawing::every_frame);
        board.next.poke(0x5800, 0x08);
        while (board.line() != 4) board.pass(4);
        board.next.poke(0x5800, 0x10);
        board.pass_frames(1);
        CHECK(board.next.picture().pixel(0, 3) == blue);
        CHECK(board.next.picture().pixel(0, 4) == red);
    }
}

TEST_CASE("sprites that overlap collide, too many on a line run out of time, and a read clears both") {
    Board board;
    show_sprites(board, 2, 16);
    CHECK(board.in(0x303B) == 0);
    show_sprites(board, 2, 15);
    CHECK(board.in(0x303B) == 1);
    CHECK(board.in(0x303B) == 0);
    board.pass_frames(5);
    CHECK(board.in(0x303B) == 1);
    board.set({0x4B, 0});
    show_sprites(board, 106, 0);
    CHECK(board.in(0x303B) == 0);
    show_sprites(board, 107, 0);
    CHECK(board.in(0x303B) == 2);
}

TEST_CASE("a sprite is drawn a line ahead, so the copper can show one row of it") {
    Board board;
    board.out(0x5B, Bytes(256, 0xE0));
    board.set({0x15, 1, 0x35, 32, 0x36, 32 + 20});
    board.load_copper({copper_wait(23, 40), 0x3880, copper_wait(24, 40), 0x3800, copper_halt}, 0xC0);
    const media::Picture picture = board.next.picture();
    for (int y = 20; y < 36; ++y) CHECK(picture.pixel(0, y) == (y == 25 ? bright_red : white));
}

TEST_CASE("a 48K's idle ports show what the ULA fetches") {
    Board board(0);
    board.set({0x03, 0x90, 0x08, 0});
    board.next.write(0x4000, Bytes{1, 3});
    board.next.write(0x5800, Bytes{2, 4});
    board.pass_frames(1);
    board.pass(14338);  // a read ends a T-state after it has looked
    for (const int byte : {255, 1, 2, 3, 4, 255}) {
        CHECK(board.in(0xFF) == byte);
        board.pass(1);
    }
}

}  // namespace vft::test
