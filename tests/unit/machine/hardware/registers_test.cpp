// Paging, what registers read back, and notices of what is not simulated.
#include "board.hpp"
#include "media/containers/nex.hpp"

namespace vft::test {
namespace {

std::vector<int> slots_of(const Board& board) {
    std::vector<int> pages(8);
    for (int slot = 0; slot < 8; ++slot) pages[slot] = board.next.page_in_slot(slot);
    return pages;
}

}  // namespace

TEST_CASE("the 128K's ports and register $8E bring the ROM back") {
    Board board;
    board.set({0x50, 1, 0x51, 2, 0x57, 9, 0x8E, 0x03});
    CHECK(slots_of(board) == std::vector{255, 255, 10, 11, 4, 5, 0, 9});
    board.set({0x50, 1});
    board.out(0xDFFD, {1});
    board.out(0x7FFD, {0x13});
    CHECK(slots_of(board) == std::vector{255, 255, 10, 11, 4, 5, 22, 23});
    CHECK(board.get(0x8E) == 0xBB);
}

TEST_CASE("the lock holds all three paging ports until register $08 lifts it") {
    Board board;
    board.out(0x7FFD, {0x31});
    for (const std::uint16_t port : {0x7FFD, 0xDFFD, 0x1FFD}) board.out(port, {0x0B});
    CHECK(slots_of(board) == std::vector{255, 255, 10, 11, 4, 5, 2, 3});
    CHECK((board.get(0x08) < 0x80 && board.get(0x69) == 0));
    board.set({0x08, 0x80});
    board.out(0x7FFD, {0x1C});
    CHECK((board.get(0x56) == 8 && board.get(0x69) == 0x40));
}

TEST_CASE("port $1FFD has four layouts that are all RAM") {
    Board board;
    board.out(0x1FFD, {1});
    CHECK(slots_of(board) == std::vector{0, 1, 2, 3, 4, 5, 6, 7});
    board.out(0x1FFD, {3});
    CHECK(slots_of(board) == std::vector{8, 9, 10, 11, 12, 13, 14, 15});
    board.out(0x1FFD, {5});
    CHECK(slots_of(board) == std::vector{8, 9, 10, 11, 12, 13, 6, 7});
    board.out(0x1FFD, {7});
    CHECK(slots_of(board) == std::vector{8, 9, 14, 15, 12, 13, 6, 7});
    CHECK(board.get(0x8E) == 0x0F);
    board.out(0x1FFD, {4});
    CHECK(slots_of(board) == std::vector{255, 255, 10, 11, 4, 5, 0, 1});
}

TEST_CASE("a register reads back only the bits that it has") {
    Board board;
    const auto after = [&](std::uint8_t number, std::uint8_t value) {
        board.set({number, value});
        return board.get(number);
    };
    CHECK(after(0x00, 0xFF) == 10);
    CHECK(after(0x12, 0xFF) == 0x7F);
    CHECK(after(0x2F, 0xFF) == 0x03);
    CHECK(after(0x35, 0xFF) == 0);
    CHECK(after(0x4C, 0xFF) == 0x0F);
    CHECK(after(0x6E, 0xFF) == 0xBF);
    CHECK(after(0xE0, 0xFF) == 0);
    board.set({0x19, 1, 0x1B, 1, 0x1B, 1, 0x44, 0x12});
    CHECK(board.get(0x1C) == 0x84);
    CHECK((board.get(0x28) == 0x12 && board.get(0x03) == 0xB3));
}

TEST_CASE("the sprite numbers of the ports and of the registers can be tied") {
    Board board;
    board.out(0x303B, {5});
    CHECK(board.get(0x34) == 0);
    board.set({0x09, 0x10});
    board.out(0x303B, {5});
    board.out(0x57, {0, 0, 0, 0});
    CHECK(board.get(0x34) == 6);
}

TEST_CASE("a port that registers $82 to $85 have turned off does nothing") {
    Board board;
    board.set({0x82, 0xFD});
    board.out(0x7FFD, {0x11});
    CHECK(board.get(0x56) == 0);
}

TEST_CASE("a .nex starts with the registers that .nexload leaves") {
    media::Nex nex;
    nex.pc = code_address;
    nex.banks[2] = {0};
    Board board(0);
    board.next.start_nex(media::write_nex(nex), "a.nex");
    CHECK(std::vector{board.get(0x13), board.get(0x14), board.get(0x15), board.get(0x42)} ==
          std::vector{12, 0xE3, 1, 15});
    CHECK(board.next.registers().bc == 0);
    nex.keep_next_registers = true;
    Board kept(0);
    kept.next.start_nex(media::write_nex(nex), "a.nex");
    CHECK(std::vector{kept.get(0x07), kept.get(0x13), kept.get(0x15)} == std::vector{0x22, 9, 1});
}

TEST_CASE("each thing that is not simulated is told once, and only when it is turned on") {
    Board board;
    board.set({0x80, 0x00, 0x8C, 0x00, 0xC6, 0x00, 0xB8, 0x83});
    CHECK(board.notices.empty());
    board.set({0x02, 0x08, 0x02, 0x04});
    board.out(0x103B, {0});
    board.in(0x113B);
    board.start("ld bc,$7FFD : xor a : out (c),a : call $0D6B : ret");
    board.next.run();
    CHECK(
        board.notices ==
        std::vector<std::string>{
            "the program uses an NMI (Next register $02), which is not simulated",
            "the program uses the I2C bus or its clock chip (ports $103B and $113B), which is not simulated",
            "the program uses a ROM other than the 48K's, which is not simulated"});
}

}  // namespace vft::test
