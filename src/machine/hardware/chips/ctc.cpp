#include "machine/hardware/chips/ctc.hpp"

#include <algorithm>
#include <utility>

#include "base/bytes.hpp"

namespace vft::machine {

Tick Ctc::Channel::count_at(Tick now) const {
    if (state == State::timing) return (zero_at - now + divider() - 1) / divider();
    return state == State::counting ? count : constant;
}

void Ctc::Channel::run_from(Tick start_count, Tick now) {
    state = has(counts_triggers) ? State::counting : State::timing;
    count = start_count;
    zero_at = now + start_count * divider();
}

unsigned Ctc::run_until(Tick now) {
    now_ = now;
    for (unsigned number = 0; number < channel_count; ++number) {
        Channel& channel = channels_[number];
        if (channel.state != State::timing || channel.zero_at > now) continue;
        const Tick zeros = (now - channel.zero_at) / channel.period() + 1;
        channel.zero_at += zeros * channel.period();
        zeros_ |= 1U << number;
        trigger(number + 1, zeros);
    }
    return std::exchange(zeros_, 0);
}

// The channels are a ring, which a pulse goes round at most once.
void Ctc::trigger(unsigned number, Tick times) {
    for (const unsigned end = number + channel_count; number < end; ++number) {
        Channel& channel = channels_[number % channel_count];
        if (channel.state == State::awaits_trigger) return channel.run_from(channel.constant, now_);
        if (channel.state != State::counting) return;
        channel.count -= times;
        if (channel.count > 0) return;
        times = -channel.count / channel.constant + 1;
        channel.count += times * channel.constant;
        zeros_ |= 1U << number % channel_count;
    }
}

// `which` is 1 for the next. A counter's zero is some later zero of the channel before it.
Tick Ctc::time_of_zero(unsigned number, Tick which) const {
    for (unsigned back = 0; back < channel_count; ++back) {
        const Channel& channel = channels_[(number + channel_count - back) % channel_count];
        if (channel.state == State::timing) return channel.zero_at + (which - 1) * channel.period();
        if (channel.state != State::counting) break;
        which = channel.count + (which - 1) * channel.constant;
    }
    return never;
}

Tick Ctc::due() const {
    Tick first = never;
    for (unsigned number = 0; number < channel_count; ++number) {
        const bool starts_timer = channels_[(number + 1) % channel_count].state == State::awaits_trigger;
        if (channels_[number].has(interrupts) || starts_timer)
            first = std::min(first, time_of_zero(number, 1));
    }
    return first;
}

void Ctc::write(unsigned channel, std::uint8_t value) {
    if (channel >= channel_count) return;
    Channel& chosen = channels_[channel];
    if (!chosen.has(constant_follows)) {
        if ((value & is_control) != 0) write_control(channel, value);
        return;
    }
    chosen.control &= ~constant_follows;
    chosen.constant = value == 0 ? 256 : value;
    if (chosen.state != State::stopped) return;
    chosen.run_from(chosen.constant, now_);
    if (chosen.state == State::timing && chosen.has(starts_on_trigger)) chosen.state = State::awaits_trigger;
}

void Ctc::write_control(unsigned number, std::uint8_t value) {
    Channel& channel = channels_[number];
    const Tick count = channel.count_at(now_);
    const unsigned changed = std::exchange(channel.control, value) ^ value;
    if (channel.has(resets)) channel.state = State::stopped;
    if (channel.state == State::stopped) return;
    const bool runs = channel.state != State::awaits_trigger || channel.has(counts_triggers) ||
                      !channel.has(starts_on_trigger);
    if (runs &&
        (channel.state == State::awaits_trigger || (changed & (counts_triggers | divides_by_256)) != 0))
        channel.run_from(count, now_);
    if ((changed & rising_edge) != 0) trigger(number, 1);
}

std::uint8_t Ctc::read(unsigned channel) const {
    return channel < channel_count ? static_cast<std::uint8_t>(channels_[channel].count_at(now_)) : 0;
}

std::uint8_t Ctc::interrupts_enabled() const {
    unsigned enabled = 0;
    for (unsigned number = 0; number < channel_count; ++number)
        enabled |= channels_[number].has(interrupts) ? 1U << number : 0;
    return low_byte(enabled);
}

void Ctc::enable_interrupts(std::uint8_t channels) {
    for (Channel& channel : channels_) {
        channel.control = low_byte((channel.control & ~interrupts) | ((channels & 1) != 0 ? interrupts : 0));
        channels >>= 1;
    }
}

}  // namespace vft::machine
