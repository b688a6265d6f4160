#include "machine/hardware/sound/ay.hpp"

#include <algorithm>

#include "base/bytes.hpp"

namespace vft::machine {
namespace {

constexpr Ay::Registers ay_used_bits = {255, 15, 255, 15,  255, 15, 31,  255,
                                        31,  31, 31,  255, 255, 15, 255, 255};

// What the core puts out at each level.
constexpr std::array<std::uint8_t, 32> ym_outputs = {0,  1,  1,  2,   2,   3,   3,   4,   6,   7,  9,
                                                     10, 12, 14, 17,  19,  23,  27,  32,  37,  44, 53,
                                                     62, 71, 84, 102, 119, 136, 161, 192, 224, 255};
constexpr std::array<std::uint8_t, 16> ay_outputs = {0,  3,  4,  6,   10,  15,  21,  34,
                                                     40, 65, 91, 114, 144, 181, 215, 255};

enum EnvelopeShape : std::uint8_t { holds = 1, alternates = 2, starts_upward = 4, continues = 8 };
constexpr unsigned envelope_ramp = 32;
constexpr std::uint8_t volume_follows_envelope = 0x10;

bool counts_out(unsigned& count, unsigned period) {
    if (++count < period) return false;
    count = 0;
    return true;
}

}  // namespace

void Ay::write(std::uint8_t value) {
    if (selected_ >= registers_.size()) return;
    registers_[selected_] = value;
    if (selected_ != envelope_shape) return;
    envelope_count_ = 0;
    envelope_step_ = 1;  // the core leaves the first level at once
}

std::uint8_t Ay::read(Kind kind) const {
    const unsigned number = selected_ % registers_.size();
    if (kind == Kind::ym && number != selected_) return 0xFF;
    const bool is_input = number >= port_a && (registers_[mixer] >> (number - port_a + 6) & 1) == 0;
    return is_input ? 0xFF : (kind == Kind::ym ? registers_ : registers())[number];
}

Ay::Registers Ay::registers() const {
    Registers used = registers_;
    for (std::size_t number = 0; number < used.size(); ++number) used[number] &= ay_used_bits[number];
    return used;
}

void Ay::step() {
    for (std::size_t channel = 0; channel < 3; ++channel) {
        if (counts_out(tone_counts_[channel], word_at(registers_, 2 * channel) & 0xFFF))
            tones_ ^= 1U << channel;
    }
    if (counts_out(noise_count_, 2 * std::max(1, registers_[noise_period] & 31)))
        noise_ = noise_ >> 1 | (noise_ == 0 ? 1 : (noise_ ^ noise_ >> 2) & 1) << 16;
    if (counts_out(envelope_count_, word_at(registers_, envelope_period))) {
        const bool repeats = (registers_[envelope_shape] & (continues | holds)) == continues;
        envelope_step_ = repeats ? (envelope_step_ + 1) % (2 * envelope_ramp)
                                 : std::min(envelope_step_ + 1, envelope_ramp);
    }
}

unsigned Ay::envelope_level() const {
    const auto has = [this](EnvelopeShape bit) { return (registers_[envelope_shape] & bit) != 0; };
    const bool is_first_ramp = envelope_step_ < envelope_ramp;
    if (!is_first_ramp && !has(continues)) return 0;
    const bool upward = has(starts_upward) != (!is_first_ramp && has(alternates));
    const unsigned along = !is_first_ramp && has(holds) ? envelope_ramp - 1 : envelope_step_ % envelope_ramp;
    return upward ? along : envelope_ramp - 1 - along;
}

std::array<int, 3> Ay::levels(Kind kind) const {
    const unsigned high = (tones_ | registers_[mixer]) & ((noise_ & 1) * 7 | registers_[mixer] >> 3);
    std::array<int, 3> result{};
    for (std::size_t channel = 0; channel < 3; ++channel) {
        const unsigned volume = registers_[first_volume + channel] & 31;
        if (volume == 0 || (high >> channel & 1) == 0) continue;
        const unsigned level = (volume & volume_follows_envelope) != 0 ? envelope_level() : 2 * volume + 1;
        result[channel] = kind == Kind::ym ? ym_outputs[level] : ay_outputs[level / 2];
    }
    return result;
}

}  // namespace vft::machine
