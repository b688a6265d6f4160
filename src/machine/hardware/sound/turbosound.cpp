#include "machine/hardware/sound/turbosound.hpp"

#include "base/bytes.hpp"

namespace vft::machine {

void TurboSound::configure(const Settings& settings) {
    if (settings.held_in_reset) *this = {};
    settings_ = settings;
}

void TurboSound::select(std::uint8_t value) {
    if (settings_.held_in_reset) return;
    if (value < 32) chips_[current_].ay.select(value);
    if ((value & 0x9C) != 0x9C || !settings_.has_three_chips) return;
    current_ = (3 - (value & 3)) % 3;
    chips_[current_].on_left = (value & 0x40) != 0;
    chips_[current_].on_right = (value & 0x20) != 0;
}

void TurboSound::write(std::uint8_t value) {
    if (!settings_.held_in_reset) chips_[current_].ay.write(value);
}

std::uint8_t TurboSound::read_selection() const {
    return low_byte((3 - current_) << 6 | chips_[current_].ay.selected());
}

void TurboSound::step() {
    for (Chip& chip : chips_) chip.ay.step();
}

StereoLevel TurboSound::level() const {
    StereoLevel sum;
    for (unsigned number = 0; number < chips_.size(); ++number) {
        if (!settings_.has_three_chips && number != current_) continue;
        const Chip& chip = chips_[number];
        const auto [a, b, c] = chip.ay.levels(settings_.kind);
        const bool mono = (settings_.mono_chips >> number & 1) != 0;
        if (chip.on_left) sum.left += mono ? a + b + c : a + (settings_.is_acb ? c : b);
        if (chip.on_right) sum.right += mono ? a + b + c : b + c;
    }
    return sum;
}

}  // namespace vft::machine
