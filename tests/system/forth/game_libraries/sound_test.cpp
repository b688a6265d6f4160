// Tones, effects and samples, by the sound that the machine gives out.
#include <cmath>
#include <utility>

#include "system/forth/game_libraries/player.hpp"

namespace vft::test {
namespace {

using Levels = std::vector<int>;

constexpr double tone_clock = 109'375;
constexpr double samples_in_frame = machine::sample_rate * 70'908.0 / 3'500'000.0;
// An AY's output for each volume, of which the machine's samples are a multiple.
constexpr int ay_output[] = {0, 3, 4, 6, 10, 15, 21, 34, 40, 65, 91, 114, 144, 181, 215, 255};

class Hearer : public Player {
public:
    explicit Hearer(std::string_view library) : Player(library) {
        run("NEEDS SOUND  SOUND-ON  : WAIT 0 ?DO VSYNC LOOP ;");
        machine().record_sound();
        const Levels full = hear("100 15 0 TONE 2 WAIT SILENCE");
        gain_ = std::ranges::max(full) / 255.0;
    }

    // The left side, from the start of a frame, while a text runs.
    Levels hear(const std::string& text) {
        constexpr std::uint16_t signal = 0xB800;
        run(fmt::format("MARKER DONE  : HEARD VSYNC 1 {1} C! VSYNC {0} ;  0 {1} C!", text, signal));
        bool has_begun = false;
        machine().on_frame([&] {
            if (machine().peek(signal) != 0 && !std::exchange(has_begun, true)) machine().take_sound();
        });
        run("HEARD");
        machine().on_frame({});
        Levels levels;
        for (const machine::StereoSample sample : machine().take_sound()) levels.push_back(sample.left);
        run("DONE");
        return levels;
    }

    // The volume that the loudest of some samples has.
    int volume_of(const Levels& levels) const {
        const double output = std::ranges::max(levels) / gain_;
        const auto distance = [&](int level) { return std::abs(level - output); };
        return static_cast<int>(std::ranges::min_element(ay_output, {}, distance) - ay_output);
    }

private:
    double gain_ = 1;
};

// A frame's samples, without those at its ends, where the next begins.
Levels frame_of(const Levels& levels, int frame) {
    const auto start = levels.begin() + static_cast<int>(frame * samples_in_frame);
    REQUIRE(levels.end() - start >= 860);
    return {start + 20, start + 860};
}

// The samples between each rise through half of the loudest and the next.
std::vector<int> cycles_of(const Levels& levels) {
    const int half = std::ranges::max(levels) / 2;
    std::vector<int> cycles;
    for (int index = 1, last = 0; index < static_cast<int>(levels.size()); ++index) {
        if (levels[index - 1] > half || levels[index] <= half) continue;
        if (last != 0) cycles.push_back(index - last);
        last = index;
    }
    return cycles;
}

double pitch_of(const Levels& levels) {
    const std::vector<int> cycles = cycles_of(levels);
    double samples = 0;
    for (const int cycle : cycles) samples += cycle;
    return machine::sample_rate * static_cast<double>(cycles.size()) / samples;
}

bool is_noise(const Levels& levels) {
    const std::vector<int> cycles = cycles_of(levels);
    return cycles.size() > 4 && std::ranges::max(cycles) > 2 * std::ranges::min(cycles);
}

doctest::Approx near(double pitch) { return doctest::Approx(pitch).epsilon(0.01); }

}  // namespace

TEST_CASE("each of the nine voices sounds a tone or noise at its volume, until it is hushed") {
    Hearer hearer("SOUND");
    for (int voice = 0; voice < 9; ++voice) {
        CAPTURE(voice);
        const int period = 60 + 30 * voice;
        const int volume = 15 - voice;
        const Levels levels = hearer.hear(fmt::format(
            "{1} {2} {0} TONE VSYNC  9 {2} {0} NOISE VSYNC  {0} HUSH VSYNC", voice, period, volume));
        CHECK(pitch_of(frame_of(levels, 0)) == near(tone_clock / period));
        CHECK(hearer.volume_of(frame_of(levels, 0)) == volume);
        CHECK(is_noise(frame_of(levels, 1)));
        CHECK(hearer.volume_of(frame_of(levels, 1)) == volume);
        CHECK(hearer.volume_of(frame_of(levels, 2)) == 0);
    }
    const Levels levels = hearer.hear("100 12 3 TONE 50 99 4 TONE 4 HUSH VSYNC  100 -1 3 TONE VSYNC");
    CHECK(pitch_of(frame_of(levels, 0)) == near(tone_clock / 100));
    CHECK(hearer.volume_of(frame_of(levels, 1)) == 0);
    CHECK(hearer.refuses("100 15 9 TONE"));
}

TEST_CASE("an envelope takes a voice down in its time") {
    Hearer hearer("SOUND");
    const Levels levels = hearer.hear("50 1 4 TONE  1108 0 4 ENVELOPE  10 WAIT");  // two volumes a frame
    for (int frame = 0; frame < 8; ++frame)
        CHECK(hearer.volume_of(frame_of(levels, frame)) == 15 - 2 * frame);
    CHECK(hearer.volume_of(frame_of(levels, 9)) == 0);
}

TEST_CASE("NOTE and HZ give the nearest period") {
    Player player("SOUND");
    const auto period = [&](const std::string& text) { return std::stod(player.run(text + " .")); };
    for (int note = 21; note < 128; ++note) {
        const double exact = tone_clock / (440 * std::pow(2.0, (note - 69) / 12.0));
        CHECK_MESSAGE(std::abs(period(fmt::format("{} NOTE", note)) - exact) <= 0.5 + exact / 5000, note);
    }
    for (const int hertz : {27, 440, 1000, 20'000, 40'000})
        CHECK(period(fmt::format("{} HZ", hertz)) == std::round(tone_clock / hertz));
    CHECK(period("0 HZ") == 4095);
}

TEST_CASE("an effect plays each of its frames once") {
    Hearer hearer("EFFECTS");
    hearer.run(
        "CREATE ZAP  80 11 2 TONE, 1 REST, 9 13 2 NOISE,  40 140 5 SWEEP,  81 5 NOTE,  1 1 0 TONE, END,");
    const Levels levels = hearer.hear("ZAP 5 EFFECT  17 0 DO SOUND-FRAME VSYNC LOOP");
    const int volumes[] = {11, 11, 0, 13, 13, 15, 12, 9, 6, 3, 13, 13, 12, 12, 11, 0, 0};
    const int periods[] = {80, 80, 0, 0, 0, 40, 60, 80, 100, 120, 124, 124, 124, 124, 124, 0, 0};
    for (int frame = 0; frame < 17; ++frame) {
        CAPTURE(frame);
        CHECK(hearer.volume_of(frame_of(levels, frame)) == volumes[frame]);
        if (periods[frame] != 0)
            CHECK(pitch_of(frame_of(levels, frame)) == near(tone_clock / periods[frame]));
    }
    CHECK(is_noise(frame_of(levels, 4)));
    CHECK(hearer.act("5 PLAYING? . ZAP 5 EFFECT 5 PLAYING? . EFFECTS-OFF 5 PLAYING? .") == "0 -1 0 ");
}

TEST_CASE("a tune keeps time as it repeats, at interrupts too, until it is stopped") {
    Hearer hearer("EFFECTS");
    hearer.run("NEEDS INTERRUPTS  CREATE SONG 80 15 1 TONE, 60 10 2 TONE, END,  ' SOUND-FRAME ISR-XT !");
    const Levels levels = hearer.hear("ISR-ON SONG 8 TUNE  8 WAIT  8 EFFECT-STOP  3 WAIT ISR-OFF");
    const int volumes[] = {0, 15, 10, 10, 15, 10, 10, 15, 10, 0, 0};
    for (int frame = 0; frame < 11; ++frame)
        CHECK_MESSAGE(hearer.volume_of(frame_of(levels, frame)) == volumes[frame], frame);
}

TEST_CASE("DMA-PLAY plays samples at their rate while the program runs") {
    Hearer hearer("DMA");
    Bytes square(500);
    for (std::size_t index = 0; index < square.size(); ++index) square[index] = index % 10 < 5 ? 0xFF : 0x80;
    hearer.machine().write(0xB000, square);
    const Levels levels = hearer.hear("$B000 500 8750 DMA-PLAY  DMA-DONE? 4 WAIT DMA-DONE?");
    CHECK(pitch_of(frame_of(levels, 1)) == near(875));
    CHECK(std::ranges::max(frame_of(levels, 3)) == 0);
    CHECK(hearer.run(". .") == "-1 0 ");
    CHECK(hearer.refuses("$B000 500 3431 DMA-PLAY"));
}

}  // namespace vft::test
