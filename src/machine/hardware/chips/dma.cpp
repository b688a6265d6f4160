#include "machine/hardware/chips/dma.hpp"

#include <bit>

#include "base/bytes.hpp"

namespace vft::machine {
namespace {

enum DmaCommand : std::uint8_t {
    dma_stop = 0x83,
    dma_start = 0x87,
    dma_reset_status = 0x8B,
    dma_restart_reading = 0xA7,
    dma_read_mask_follows = 0xBB,
    dma_read_status = 0xBF,
    dma_reset = 0xC3,
    dma_reset_a_timing = 0xC7,
    dma_reset_b_timing = 0xCB,
    dma_load = 0xCF,
    dma_continue = 0xD3,
};

constexpr unsigned dma_read_registers = 7;
constexpr Tick ticks_per_prescaler_step = 32;
constexpr unsigned tstates_after_pause = 3;
constexpr unsigned longest_instruction = 32;  // T-states, with waits

}  // namespace

void Dma::Side::configure(std::uint8_t value) {
    is_port = (value & 0x08) != 0;
    step = (value & 0x20) != 0 ? 0 : (value & 0x10) != 0 ? 1 : -1;
}

void Dma::Side::set_timing(std::uint8_t value) { tstates = std::array{4U, 3U, 2U, 4U}[value & 3]; }

void Dma::write(std::uint8_t value, bool as_zilog, Tick now) {
    as_zilog_ = as_zilog;
    if (fields_to_come_ == 0) return write_first_byte(value, now);
    const auto field = static_cast<Field>(std::countr_zero(fields_to_come_));
    fields_to_come_ &= ~(1U << field);
    write_field(field, value);
}

void Dma::write_first_byte(std::uint8_t value, Tick now) {
    const auto is_set = [value](int bit) { return (value >> bit & 1) != 0; };
    const auto expect_if = [&](int bit, Field field) { fields_to_come_ |= is_set(bit) ? 1U << field : 0; };
    if ((value & 0x87) == 0x04) {  // WR1
        a_.configure(value);
        expect_if(6, a_timing);
    } else if ((value & 0x87) == 0x00) {  // WR2
        b_.configure(value);
        expect_if(6, b_timing);
    } else if (!is_set(7)) {  // WR0
        from_a_ = is_set(2);
        for (const Field field : {a_low, a_high, length_low, length_high}) expect_if(3 + field, field);
    } else if ((value & 3) == 0) {  // WR3
        if (is_set(6)) start(now);
        expect_if(3, ignored);
        expect_if(4, also_ignored);
    } else if ((value & 3) == 1) {  // WR4
        in_bursts_ = is_set(6) && !is_set(5);
        expect_if(2, b_low);
        expect_if(3, b_high);
        if (fields_to_come_ == 0) expect_if(4, stuck);
    } else if ((value & 0xC7) == 0x82) {  // WR5
        restarts_ = is_set(5);
    } else {
        obey(value, now);
    }
}

void Dma::write_field(Field field, std::uint8_t value) {
    const auto set_low = [value](std::uint16_t& word) { word = make_word(high_byte(word), value); };
    const auto set_high = [value](std::uint16_t& word) { word = make_word(value, low_byte(word)); };
    switch (field) {
        case a_low: return set_low(a_.start);
        case a_high: return set_high(a_.start);
        case b_low: return set_low(b_.start);
        case b_high: return set_high(b_.start);
        case length_low: return set_low(length_);
        case length_high: return set_high(length_);
        case a_timing:
        case b_timing:
            if ((value & 0x20) != 0) fields_to_come_ = 1U << (field == a_timing ? ignored : prescaler);
            return (field == a_timing ? a_ : b_).set_timing(value);
        case prescaler: prescaler_ = value; return;
        case read_mask: read_mask_ = value; return read_from(0);
        case stuck: fields_to_come_ = 1U << stuck; return;  // as the core is, until a reset of the machine
        case ignored:
        case also_ignored: return;
    }
}

void Dma::obey(std::uint8_t command, Tick now) {
    switch (command) {
        case dma_start: return start(now);
        case dma_stop: return stop();
        case dma_reset:
            a_.tstates = b_.tstates = usual_cycle;
            prescaler_ = 0;
            restarts_ = has_ended_block_ = false;
            return stop();
        case dma_reset_a_timing: a_.tstates = usual_cycle; return;
        case dma_reset_b_timing: b_.tstates = usual_cycle; return;
        case dma_load: has_ended_block_ = false; return load();
        case dma_continue: has_ended_block_ = false; return reset_counter();
        case dma_reset_status: has_ended_block_ = has_moved_byte_ = false; return;
        case dma_read_status: next_read_ = 0; return;
        case dma_restart_reading: return read_from(0);
        case dma_read_mask_follows: fields_to_come_ = 1U << read_mask; return;
        default: return;
    }
}

void Dma::start(Tick now) {
    state_ = State::ready;
    ready_from_ = now;
}

void Dma::stop() {
    state_ = State::idle;
    has_moved_byte_ = false;
}

void Dma::load() {
    source_ = (from_a_ ? a_ : b_).start;
    destination_ = (from_a_ ? b_ : a_).start;
    reset_counter();
}

Dma::Transfer Dma::take_transfer(const Clock& clock, Tick now) {
    const auto access = [](const Side& side, std::uint16_t& address) {
        const Access result{address, side.is_port, side.tstates};
        address = static_cast<std::uint16_t>(address + side.step);
        return result;
    };
    const Transfer transfer{access(from_a_ ? a_ : b_, source_), access(from_a_ ? b_ : a_, destination_)};
    ++counter_;
    has_moved_byte_ = true;
    state_ = State::pausing;
    if (prescaler_ == 0) {
        end_pause();
        return transfer;
    }
    // The real one has the bus at the end of a machine cycle, and ours at the end of an instruction. That
    // delay must not lower the pitch of a sample.
    if (now - ready_from_ > clock.ticks_in(longest_instruction)) ready_from_ = now;
    ready_from_ += prescaler_ * ticks_per_prescaler_step +
                   clock.ticks_in(tstates_after_pause + (in_bursts_ ? handover_tstates : 0));
    return transfer;
}

void Dma::end_pause() {
    state_ = State::ready;
    if (counter_ < length_) return;
    has_ended_block_ = true;
    return restarts_ ? load() : stop();
}

std::uint8_t Dma::read(bool as_zilog) {
    as_zilog_ = as_zilog;
    const std::uint16_t a = from_a_ ? source_ : destination_;
    const std::uint16_t b = from_a_ ? destination_ : source_;
    const std::array<std::uint8_t, dma_read_registers> values = {
        low_byte(0x1A | (has_ended_block_ ? 0 : 0x20) | (has_moved_byte_ ? 1 : 0)),
        low_byte(counter_),
        high_byte(counter_),
        low_byte(a),
        high_byte(a),
        low_byte(b),
        high_byte(b)};
    const std::uint8_t value = values[next_read_];
    read_from(next_read_ + 1);
    return value;
}

// With an empty mask, every read gives the status.
void Dma::read_from(unsigned first) {
    const unsigned mask = read_mask_ & ((1U << dma_read_registers) - 1);
    const unsigned ahead = mask >> first << first;
    next_read_ = mask == 0 ? 0 : std::countr_zero(ahead != 0 ? ahead : mask);
}

}  // namespace vft::machine
