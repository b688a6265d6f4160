// What reading and writing each Next register does.
#include "machine/hardware/hardware.hpp"

namespace vft::machine {
namespace {

constexpr bool is_mmu_register(unsigned number) { return reg::is_among(number, reg::first_mmu, 8); }

}  // namespace

void Hardware::next_register_out(std::uint8_t number, std::uint8_t value, std::uint64_t at_tstates) {
    // Forth pages at every name that it looks at.
    if (is_mmu_register(number) && at_tstates < bus.limit) return memory.map(number - reg::first_mmu, value);
    tstates = at_tstates;
    caught_up().write_register(number, value);
    review_cpu_limit();
}

void Hardware::write_register(std::uint8_t number, std::uint8_t value) {
    const NextRegister& description = describe_register(number);
    const std::uint8_t kept = value & description.writable;
    if (((value ^ description.initial) & description.unsimulated_bits) != 0)
        notices.tell(description.unsimulated);
    switch (description.owner) {
        case NextRegister::Owner::mmu: return memory.map(number - reg::first_mmu, value);
        case NextRegister::Owner::video:
            video_now().write_register(number, kept);
            if (number == reg::layer2_bank || number == reg::layer2_shadow_bank) page_layer2();
            return;
        case NextRegister::Owner::copper:
            copper_.write_register(number, kept, now());
            return scheduler_.plan(Event::copper, copper_.due(beam));
        case NextRegister::Owner::interrupts:
            run_ctc();
            interrupts.write_register(number, kept, now());
            return scheduler_.plan(Event::line_interrupt, interrupts.next_line_interrupt(now()));
        case NextRegister::Owner::board:
            board_registers_[number] = (board_registers_[number] & ~description.writable) | kept;
            return write_board_register(number, value);
    }
}

void Hardware::write_board_register(std::uint8_t number, std::uint8_t value) {
    switch (number) {
        case reg::reset:
            if ((value & 3) != 0) listener->reset_requested();
            return;
        case reg::machine_type: return write_machine_type(value);
        case reg::speed: clock.set_speed(value & 3, tstates); return retime_waits();
        case reg::peripherals_1: return input.set_joystick_modes(value);
        case reg::peripherals_2: return configure_sound();
        case reg::peripherals_3:
            if (value >= 0x80) paging_.unlock();
            retime_waits();
            return configure_sound();
        case reg::peripherals_4: video_.sprites.tie_numbers((value & 0x10) != 0); return configure_sound();
        case reg::video_timing:
            if (in_configuration_mode_) board_registers_[number] = value & 7;
            return;
        case reg::left_dac: return sound_now().write_dacs(Sound::dac_b, value);
        case reg::mono_dac: return sound_now().write_dacs(Sound::dac_a | Sound::dac_d, value);
        case reg::right_dac: return sound_now().write_dacs(Sound::dac_c, value);
        case reg::line_offset: return plan_beam_events();
        case reg::memory_128k: return paging_.write_register(value);
        case reg::ctc_interrupts:
            run_ctc();
            ctc_.enable_interrupts(value);
            return run_ctc();
        default: return;
    }
}

// Bit 7 asks for the timing in bits 6 to 4, and bit 3 turns a lock on that.
void Hardware::write_machine_type(std::uint8_t value) {
    constexpr std::array<std::uint8_t, 8> timings = {1, 1, 2, 3, 4, 3, 3, 3};
    std::uint8_t& type = board_registers_[reg::machine_type];
    if (value >= 0x80 && ((type | value) & 8) == 0)
        type = low_byte(timings[value >> 4 & 7] << 4 | (type & 15));
    type ^= value & 8;
    if ((value & 7) != 0) in_configuration_mode_ = (value & 7) == 7;
    if (in_configuration_mode_) notices.tell("the configuration mode (Next register $03)");
}

void Hardware::configure_sound() {
    sound_now().configure(board_registers_[reg::peripherals_2], board_registers_[reg::peripherals_3],
                          board_registers_[reg::peripherals_4]);
}

std::uint8_t Hardware::read_register(std::uint8_t number) {
    switch (describe_register(number).owner) {
        case NextRegister::Owner::mmu: return low_byte(memory.page_in_slot(number - reg::first_mmu));
        case NextRegister::Owner::video: return video_.read_register(number);
        case NextRegister::Owner::copper: return copper_.read_register(number);
        case NextRegister::Owner::interrupts:
            bus.looks |= Bus::live_device;
            run_ctc();
            return interrupts.read_register(number, now());
        default: return read_board_register(number);
    }
}

std::uint8_t Hardware::read_board_register(std::uint8_t number) {
    const std::uint8_t kept = board_registers_[number];
    switch (number) {
        case reg::machine_type: return kept | (video_.has_half_a_colour() ? 0x80 : 0);
        case reg::peripherals_1: return (kept & ~4) | (beam.timing().is_60_hz() ? 4 : 0);
        case reg::speed: return low_byte(kept * 0x11);
        case reg::peripherals_3: return kept | (paging_.is_locked() ? 0 : 0x80);
        case reg::raster_high: return high_byte(beam.counted_line(now()));
        case reg::raster_low: bus.looks |= Bus::live_device; return low_byte(beam.counted_line(now()));
        case reg::memory_128k: return paging_.read_register();
        case reg::ctc_interrupts: return ctc_.interrupts_enabled();
        case reg::extended_keys:
        case reg::extended_keys + 1:
            notices.tell("the extra keys apart from the matrix (Next registers $B0 and $B1)");
            return 0;
        default: return kept;
    }
}

}  // namespace vft::machine
