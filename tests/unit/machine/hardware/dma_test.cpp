#include "board.hpp"

namespace vft::test {
namespace {

constexpr std::uint16_t next_dma = 0x6B;
constexpr std::uint16_t zilog_dma = 0x0B;

// From $9000 to $A000, both upward.
void prepare_copy(Board& board, std::uint16_t port, unsigned length, const Bytes& more = {}) {
    board.out(port,
              {0xC3, 0x7D, 0x00, 0x90, low_byte(length), high_byte(length), 0x14, 0x10, 0xAD, 0x00, 0xA0});
    board.out(port, more);
    board.out(port, {0xCF});
}

// How long the CPU stands still.
std::uint64_t stall_of_copy(unsigned length, const Bytes& more = {}) {
    Board board;
    prepare_copy(board, next_dma, length, more);
    board.start("ld a,$87 : out ($6B),a : ret");
    board.next.run();
    return board.next.tstates() - (7 + 11 + 10);
}

Bytes read_back(Board& board, int count) {
    Bytes bytes;
    while (count-- > 0) bytes.push_back(low_byte(board.in(next_dma)));
    return bytes;
}

}  // namespace

TEST_CASE("the DMA moves its length, and by Zilog's port one more") {
    for (const auto& [port, length, moved] :
         {std::tuple{next_dma, 3U, Bytes{1, 2, 3, 0, 0}}, std::tuple{next_dma, 0U, Bytes{1, 0, 0, 0, 0}},
          std::tuple{zilog_dma, 3U, Bytes{1, 2, 3, 4, 0}}}) {
        Board board;
        board.next.write(0x9000, Bytes{1, 2, 3, 4, 5});
        prepare_copy(board, port, length);
        board.out(port, {0x87});
        board.pass(100);
        CHECK(board.next.read(0xA000, 5) == moved);
    }
}

TEST_CASE("a byte costs its read and its write, or what the prescaler says") {
    const auto per_byte = [](const Bytes& more) {
        return (stall_of_copy(200, more) - stall_of_copy(100, more)) / 100;
    };
    CHECK(per_byte({}) == 6);
    CHECK(per_byte({0x54, 2, 0x50, 2}) == 4);
    CHECK(per_byte({0x54, 0, 0x50, 3}) == 8);
    CHECK(per_byte({0x50, 0x21, 10}) == 323);
}

TEST_CASE("in a burst the CPU runs between the bytes, whose rate is the same at any speed") {
    for (const std::uint8_t speed : {0, 3}) {
        Board board(speed);
        prepare_copy(board, next_dma, 0x1000, {0x50, 0x21, 200, 0xC1});
        board.out(next_dma, {0x87, 0xBB, 0x02});
        board.start("di : ld hl,0\nloop inc hl : ex (sp),ix : jr loop");
        board.pass_frames(1);
        CHECK(board.in(next_dma) == 89);
        CHECK(board.next.registers().hl > board.next.frame_length() / 42);
    }
}

TEST_CASE("the DMA's registers read back in turn, as the mask says") {
    Board board;
    prepare_copy(board, next_dma, 0x102);
    CHECK(read_back(board, 7) == Bytes{0x3A, 0, 0, 0x00, 0x90, 0x00, 0xA0});
    board.out(next_dma, {0x87});
    board.pass(2000);
    CHECK(read_back(board, 7) == Bytes{0x1A, 2, 1, 0x02, 0x91, 0x02, 0xA1});
    board.out(next_dma, {0xBB, 0x50});
    CHECK(read_back(board, 3) == Bytes{0x91, 0xA1, 0x91});
}

TEST_CASE("the DMA fills a port, and cannot program itself") {
    Board board;
    board.next.write(0x9000, Bytes{0x83, 0x83, 0x83});
    board.out(0x243B, {0x41});
    prepare_copy(board, next_dma, 3, {0x28, 0xAD, 0x3B, 0x25});
    board.out(next_dma, {0x87});
    board.pass(100);
    CHECK(board.get(0x40) == 3);
    prepare_copy(board, next_dma, 3, {0x28, 0xAD, 0x6B, 0x00});
    board.out(next_dma, {0x87});
    board.pass(100);
    CHECK(read_back(board, 2) == Bytes{0x1A, 3});
}

TEST_CASE("a transfer that restarts for ever keeps the CPU off the bus, while frames and limits go on") {
    Board board;
    prepare_copy(board, next_dma, 100, {0xA2});
    board.start("ld a,$87 : out ($6B),a : ret");
    board.pass(frame_at_28_mhz + 10);
    CHECK(board.next.frames() == 1);
    CHECK(board.next.step().reason == StopReason::limit);
    CHECK(board.next.registers().pc == code_address + 4);
}

TEST_CASE("the observer is shown the DMA's time") {
    Board board;
    prepare_copy(board, next_dma, 100);
    std::uint64_t seen = 0;
    board.next.observe([&](std::uint16_t, unsigned tstates, const Registers&) { seen += tstates; });
    board.start("ld a,$87 : out ($6B),a : ret");
    board.next.run();
    CHECK(seen == board.next.tstates());
}

}  // namespace vft::test
