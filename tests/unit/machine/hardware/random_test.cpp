#include <random>

#include "board.hpp"

namespace vft::test {
namespace {

// Works the devices at random, and gives all that a program could have seen of them.
std::vector<std::uint64_t> observations(unsigned seed, bool is_watched) {
    constexpr std::array<std::uint16_t, 16> ports = {0x6B,   0x6B,   0x0B,   0x183B, 0x193B, 0x1A3B,
                                                     0x1B3B, 0x57,   0x303B, 0x123B, 0x5B,   0xFE,
                                                     0xFF,   0xFFFD, 0xBFFD, 0x7FFD};
    std::mt19937 random(seed);
    Board board;
    board.pass(100);
    if (is_watched) {
        board.next.set_drawing(seed % 2 == 0 ? machine::Drawing::every_frame
                                             : machine::Drawing::changing_frames);
        board.next.record_sound();
    }
    std::vector<std::uint64_t> seen;
    for (int step = 0; step < 2000; ++step) {
        const std::uint8_t number = low_byte(random() % 0xD0);
        const std::uint8_t value = low_byte(random());
        const std::uint16_t port = ports[random() % ports.size()];
        if (number != 0x02) board.set({number, value});
        board.out(port, {value});
        board.next.run(board.next.tstates() + random() % 400);
        seen.insert(seen.end(),
                    {board.next.tstates(), board.next.read_port(port), board.next.next_register(number)});
        if (is_watched && step % 1000 == 999) board.next.picture();
    }
    return seen;
}

}  // namespace

TEST_CASE("drawing and recording change nothing that a program can see") {
    for (unsigned seed = 0; seed < 6; ++seed) CHECK(observations(seed, true) == observations(seed, false));
}

}  // namespace vft::test
