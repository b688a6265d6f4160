// The frame and line interrupts, the CTC, and the hardware IM 2 mode.
#include "board.hpp"

namespace vft::test {
namespace {

// Starts in IM 2 with this handler for every vector.
void handle_with(Board& board, std::string_view handler, std::string_view program = "ei : jr $") {
    board.next.write(0x9000, Bytes(257, 0x91));
    board.next.write(0x9191, assembled(handler, 0x9191));
    board.start("ld a,$90 : ld i,a : im 2 : ld de,0 : " + std::string(program));
}

// Gives each source a handler that prints its rank, does `middle`, and prints a full stop.
void print_ranks(Board& board, std::string_view middle, std::string_view program) {
    for (unsigned rank = 0; rank < 14; ++rank) {
        const auto address = static_cast<std::uint16_t>(0x9200 + 64 * rank);
        board.next.poke_word(0x9040 + 2 * rank, address);
        board.next.write(
            address, assembled(fmt::format("ld (hl),'{:X}' : inc hl : {} : ld (hl),'.' : inc hl : ei : reti",
                                           rank, middle),
                               address));
    }
    board.set({0xC0, 0x41, 0xC4, 0});
    board.start("di : ld a,$90 : ld i,a : im 2 : ld hl,$A000 : " + std::string(program));
}

std::string printed(Board& board) {
    board.pass(5000);
    return std::string(as_text(board.next.read(0xA000, board.next.registers().hl - 0xA000)));
}

constexpr std::string_view slow_count = "inc de : ex (sp),hl : ex (sp),hl : ei : reti";

}  // namespace

TEST_CASE("the frame interrupt has one switch with three names") {
    Board board;
    const auto is_on = [&] {
        const bool on = (board.get(0xC4) & 1) != 0;
        CHECK(((board.get(0x22) & 4) == 0) == on);
        CHECK(((board.in(0xFF) & 0x40) == 0) == on);
        return on;
    };
    board.out(0xFF, {0x40});
    board.set({0x69, 0});
    CHECK_FALSE(is_on());
    board.set({0x22, 0});
    CHECK(is_on());
    board.set({0xC4, 0});
    CHECK_FALSE(is_on());
    handle_with(board, slow_count);
    board.pass_frames(2);
    CHECK(board.next.registers().de == 0);
}

TEST_CASE("a handler that ends within the pulse runs twice, but the ROM's does not") {
    Board board(0);
    handle_with(board, "ei : inc de : ret", "ei : halt : jr $-1");
    board.pass_frames(1);
    board.pass(1000);
    CHECK(board.next.registers().de == 2);

    handle_with(board, "jp $38", "ei : halt : jr $-1");
    board.pass_frames(1);
    board.pass(1000);
    CHECK(board.next.peek(0x5C78) == 1);
}

TEST_CASE("a line interrupt comes at the end of the paper on the line before, beside the frame's") {
    Board board;
    board.set({0x22, 2, 0x23, 100});
    board.start("ei : halt : ret");
    board.next.run();
    CHECK(board.next.tstates() == (63 + 99) * line_at_28_mhz - 8 + 256 * 4 + 10);
    handle_with(board, slow_count);
    board.pass(3 * frame_at_28_mhz + 1000);
    CHECK(board.next.registers().de == 6);
    board.set({0x22, 7, 0x23, 200});  // line 456 never comes
    board.pass_frames(2);
    CHECK(board.next.registers().de == 6);
}

TEST_CASE("a CTC timer counts ticks at any speed") {
    for (const std::uint8_t speed : {0, 3}) {
        Board board(speed);
        board.set({0xC4, 0});
        board.out(0x193B, {0xA5, 100});
        handle_with(board, slow_count);
        board.pass_frames(1);
        CHECK(board.next.registers().de == frame_at_28_mhz / 25600);
        CHECK(board.in(0x193B) == 100 - (board.next.tstates() << (3 - speed)) % 25600 / 256);
    }
}

TEST_CASE("CTC channels count each other's zeros, and set their status without interrupting") {
    Board board;
    board.out(0x183B, {0x45, 10});
    board.out(0x193B, {0x45, 0});
    board.out(0x1B3B, {0x05, 1});
    board.pass(16 * 25);
    CHECK(Bytes{low_byte(board.in(0x183B)), low_byte(board.in(0x193B))} == Bytes{5, 254});
    CHECK(board.get(0xC9) == 0x09);
    board.set({0xC9, 0x01, 0xC5, 0x02, 0xC4, 0});
    CHECK(board.get(0x20) == 0x08);
    board.start("ei : halt : ret");
    board.next.run();
    CHECK(board.next.tstates() == 16 * 10 * 256 + 10);
}

TEST_CASE("a CTC timer can wait for a trigger, take a new constant at its next zero, and be stopped") {
    Board board;
    board.out(0x183B, {0x0D, 10});
    board.pass(64);
    CHECK(board.in(0x183B) == 10);
    board.out(0x183B, {0x1D, 50});
    board.pass(64);
    CHECK(board.in(0x183B) == 6);
    board.pass(6 * 16);
    CHECK(board.in(0x183B) == 50);
    board.out(0x183B, {0x03});
    board.pass(64);
    CHECK(board.in(0x183B) == 50);
}

TEST_CASE("in hardware mode requests are held, and served by rank") {
    Board board;
    print_ranks(board, "nop", "nextreg $20,$C2 : ld b,100 : djnz $ : ei : jr $");
    CHECK(printed(board) == "0.4.B.");
    CHECK(board.get(0xC0) == 0x45);
}

TEST_CASE("only a higher rank interrupts a handler, and a repeat before RETI is lost") {
    Board board;
    print_ranks(board, "ei : nextreg $20,a : xor a", "ld a,$46 : nextreg $20,$02 : ei : jr $");
    CHECK(printed(board) == "4.5.B.");
    Board other;
    print_ranks(other, "ei : nextreg $20,a", "ld a,$80 : nextreg $20,$02 : ei : jr $");
    CHECK(printed(other) == "40..");
}

TEST_CASE("a source stays in service after a RET, until hardware mode is left") {
    Board board;
    print_ranks(board, "ei : ret", "nextreg $20,$81 : ei : jr $");
    CHECK(printed(board) == "0");
    board.set({0xC8, 2});
    CHECK(board.get(0xC8) == 2);
    board.set({0xC0, 0});
    CHECK(board.get(0xC8) == 0);
}

TEST_CASE("a chosen interrupt suspends the DMA until its RETI") {
    for (const std::uint8_t chosen : {0, 1}) {
        Board board;
        print_ranks(board, "ld a,$BF : out ($6B),a : in a,($6B)", "ld a,$87 : ei : out ($6B),a : jr $");
        board.out(0x6B, {0x7D, 0, 0xB0, 0, 1, 0x14, 0x10, 0xAD, 0, 0xB0, 0xCF});
        board.out(0x183B, {0x85, 60});
        board.set({0xCD, chosen});
        board.pass(1800);
        CHECK(board.next.registers().a == (chosen == 1 ? 0x3B : 0x1A));
    }
}

}  // namespace vft::test
