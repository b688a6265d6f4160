#include <algorithm>

#include "board.hpp"
#include "machine/models/zx48.hpp"

namespace vft::test {
namespace {

using machine::StereoSample;
using Samples = std::vector<StereoSample>;

constexpr int gain = 8;
constexpr int full = 255 * gain;

struct Listener : Board {
    Listener() { next.record_sound(); }

    // Pairs of an AY's register and its value.
    void ay(const Bytes& pairs) {
        for (std::size_t index = 0; index < pairs.size(); index += 2) {
            out(0xFFFD, {pairs[index]});
            out(0xBFFD, {pairs[index + 1]});
        }
    }
    Samples hear(std::uint64_t ticks) {
        next.take_sound();
        pass(ticks);
        return next.take_sound();
    }
    std::pair<int, int> level() {
        const StereoSample last = hear(2000).back();
        return {last.left, last.right};
    }
};

int rises_in(const Samples& samples, int threshold) {
    int rises = 0;
    for (std::size_t index = 1; index < samples.size(); ++index)
        rises += samples[index - 1].left < threshold && samples[index].left >= threshold ? 1 : 0;
    return rises;
}

}  // namespace

TEST_CASE("a second has 44,100 samples, and an idle machine is silent") {
    CHECK(Listener().hear(28'000'000) == Samples(44'100));
    Board deaf;
    deaf.pass_frames(1);
    CHECK(deaf.next.take_sound().empty());
}

TEST_CASE("an AY's tone is 109,375 Hz over its period") {
    Listener board;
    board.ay({0, 0x71, 1, 0x02, 7, 0x3E, 8, 15});
    CHECK(rises_in(board.hear(5'600'000), full / 2) == 109'375 / 625 / 5);
}

TEST_CASE("an AY's noise is high about half of the time") {
    Listener board;
    board.ay({6, 1, 7, 0x37, 8, 15});
    long sum = 0;
    const Samples samples = board.hear(2'800'000);
    for (const StereoSample& sample : samples) sum += sample.left;
    CHECK(static_cast<double>(sum) / static_cast<double>(samples.size()) ==
          doctest::Approx(full / 2.0).epsilon(0.1));
    CHECK(rises_in(samples, full / 2) > 500);
}

TEST_CASE("the envelope's shapes") {
    const auto shape = [](std::uint8_t number) {
        Listener board;
        board.ay({7, 0x3F, 8, 16, 11, 20, 13, number});
        std::string ramps;
        for (int ramp = 0; ramp < 3; ++ramp) {
            const Samples samples = board.hear(32 * 20 * 128);
            const int early = samples[20].left;
            const int late = samples[100].left;
            ramps += early < late ? '/' : early > late ? '\\' : early == full ? '^' : '_';
        }
        return ramps;
    };
    const std::vector<std::string> continuing = {R"(\\\)", R"(\__)", R"(\/\)", R"(\^^)",
                                                 "///",    "/^^",    R"(/\/)", "/__"};
    for (std::uint8_t number = 0; number < 16; ++number)
        CHECK(shape(number) == continuing[number < 4 ? 1 : number < 8 ? 7 : number - 8]);
}

TEST_CASE("channels go left and right as the registers and the chip's selection say") {
    Listener board;
    board.ay({7, 0x3F, 10, 15});
    CHECK(board.level() == std::pair(0, full));
    board.set({0x08, 0x22});
    CHECK(board.level() == std::pair(full, full));
    board.out(0xFFFD, {0xDC});  // the first chip too, on the left alone
    CHECK(board.level() == std::pair(full, 0));
    board.out(0xFFFD, {0xFD});
    board.ay({8, 15});
    board.set({0x09, 0x80});
    CHECK(board.level() == std::pair(2 * full, full));
    CHECK(board.in(0xBFF5) == 0x48);
    board.set({0x08, 0x00});
    CHECK(board.level() == std::pair(full, full));
    board.set({0x06, 0x03});
    CHECK(board.level() == std::pair(0, 0));
}

TEST_CASE("a YM reads back all its bits, and registers 16 to 31 take no writes") {
    Listener board;
    board.ay({1, 0xFF, 17, 0, 1, 0xFF});
    CHECK(board.in(0xFFFD) == 0x0F);
    board.ay({17, 0});
    board.set({0x06, 0x00});
    board.out(0xFFFD, {1});
    CHECK(board.in(0xFFFD) == 0xFF);
}

TEST_CASE("the DACs and the beeper add up") {
    Listener board;
    board.out(0xDF, {0x90});
    board.set({0x2C, 0x00});
    CHECK(board.level() == std::pair((16 - 128) * 4 * gain, 16 * 4 * gain));
    board.set({0x08, 0x00});
    board.out(0xFE, {0x18});
    CHECK(board.level() == std::pair(640 * gain, 640 * gain));
}

TEST_CASE("a 48K's beeper keeps its pitch, even in a loop that looks for a key") {
    const auto zx48 = machine::make_zx48({});
    zx48->record_sound();
    zx48->input().play(machine::parse_input_script("{wait 20}{press q}"));
    run_source(*zx48,
               "di : ld e,0\nloop ld a,e : xor 16 : ld e,a : out ($FE),a : ld b,130 : djnz $ : ld a,$FB : in "
               "a,($FE) : rra : jr c,loop : ei : ret");
    constexpr std::uint64_t period = 2 * (26 + 7 + 13 * 130 - 5 + 34);
    CHECK(rises_in(zx48->take_sound(), 256 * gain) == doctest::Approx(20.0 * 69888 / period).epsilon(0.01));
}

TEST_CASE("the ROM's beeper is heard, though it takes no T-states") {
    Listener board;
    board.set({0x07, 0});
    board.start("ld hl,408 : ld de,99 : call $03B5 : ret");  // a tenth of a second at 1,000 Hz
    board.next.run();
    const Samples samples = board.next.take_sound();
    CHECK(board.next.tstates() == 47);
    CHECK(samples.size() == 4410);
    CHECK(rises_in(samples, 256 * gain) == 99);
}

}  // namespace vft::test
