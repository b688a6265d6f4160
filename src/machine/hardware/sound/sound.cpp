#include "machine/hardware/sound/sound.hpp"

#include <algorithm>
#include <utility>

namespace vft::machine {
namespace {

constexpr std::uint8_t ear_bit = 0x10;
constexpr std::uint8_t mic_bit = 0x08;
constexpr int ear_level = 512;
constexpr int mic_level = 128;
constexpr int dac_weight = 4;
constexpr int sample_gain = 8;  // the loudest sum is 3,951 above silence

}  // namespace

void Sound::configure(std::uint8_t register_06, std::uint8_t register_08, std::uint8_t register_09) {
    ay.configure({.kind = (register_06 & 1) != 0 ? Ay::Kind::ay : Ay::Kind::ym,
                  .held_in_reset = (register_06 & 3) == 3,
                  .has_three_chips = (register_08 & 0x02) != 0,
                  .is_acb = (register_08 & 0x20) != 0,
                  .mono_chips = static_cast<unsigned>(register_09 >> 5)});
    dacs_enabled_ = (register_08 & 0x08) != 0;
    if (!dacs_enabled_) dacs_.fill(dac_at_rest);
    beeper_muted_ = (register_06 & 0x40) != 0 && (register_08 & 0x10) != 0;
}

void Sound::write_dacs(unsigned dacs, std::uint8_t value) {
    for (std::size_t number = 0; dacs_enabled_ && number < dacs_.size(); ++number) {
        if ((dacs >> number & 1) != 0) dacs_[number] = value;
    }
}

StereoLevel Sound::level() const {
    const int beeper =
        ((port_fe_ & ear_bit) != 0 ? ear_level : 0) + ((port_fe_ & mic_bit) != 0 ? mic_level : 0);
    const int both = (beeper_muted_ ? 0 : beeper) - dac_weight * 2 * dac_at_rest;
    const StereoLevel chips = ay.level();
    return {both + chips.left + dac_weight * (dacs_[0] + dacs_[1]),
            both + chips.right + dac_weight * (dacs_[2] + dacs_[3])};
}

void Sound::run_until(Tick now) {
    if (recording_) record(now - now_);
    now_ = now;
}

void Sound::record(Tick ticks) {
    while (ticks > 0) {
        const Tick span = std::min({ticks, until_ay_step_, until_sample_});
        const StereoLevel present = level();
        sum_.left += present.left * static_cast<int>(span);
        sum_.right += present.right * static_cast<int>(span);
        ticks -= span;
        if ((until_ay_step_ -= span) == 0) {
            ay.step();
            until_ay_step_ = Ay::ticks_per_step;
        }
        if ((until_sample_ -= span) == 0) end_sample();
    }
}

void Sound::end_sample() {
    const auto mean = [this](int sum) {
        return static_cast<std::int16_t>(sum * sample_gain / sample_ticks_);
    };
    samples_.push_back({mean(sum_.left), mean(sum_.right)});
    sum_ = {};
    until_sample_ = sample_ticks_ = (ticks_per_second + spare_) / sample_rate;
    spare_ = (ticks_per_second + spare_) % sample_rate;
}

std::vector<StereoSample> Sound::take_samples() { return std::exchange(samples_, {}); }

void Sound::insert_beep(Tick period, unsigned cycles) {
    const std::uint8_t before = port_fe_;
    for (; recording_ && cycles > 0 && period <= beep_ticks_left_; --cycles) {
        beep_ticks_left_ -= period;
        for (const unsigned level : {ear_bit, std::uint8_t{0}}) {
            port_fe_ = static_cast<std::uint8_t>((before & mic_bit) | level);
            record(period / 2);
        }
    }
    port_fe_ = before;
}

}  // namespace vft::machine
