#include "machine/hardware/hardware.hpp"

#include <algorithm>

namespace vft::machine {
namespace {

constexpr std::uint64_t lines_in_frame = 311;
constexpr std::uint64_t frame_at_lowest_speed = 228 * lines_in_frame;
constexpr unsigned line_of_interrupt = 248;  // counted from the top of the paper

enum NextPort : std::uint16_t {
    port_layer2 = 0x123B,
    port_register_select = 0x243B,
    port_register_data = 0x253B,
    port_sprite_select = 0x303B,
    port_bank_high = 0xDFFD,
    // Only the low byte of these counts.
    port_sprite_attribute = 0x57,
    port_sprite_pattern = 0x5B,
    port_divmmc = 0xE3,
    port_timex = 0xFF,
};

// These are decoded by their top two bits and bit 1.
bool is_128k_port(std::uint16_t port, std::uint16_t usual) { return (port & 0xC003) == (usual & 0xC003); }

constexpr std::array<std::uint8_t, 16> ay_masks = {255, 15, 255, 15,  255, 15, 31,  255,
                                                   31,  31, 31,  255, 255, 15, 255, 255};

}  // namespace

Hardware::Hardware(Model model, const Options& options, const std::vector<std::string>& uart_command)
    : memory(bus, find_rom(options)), uart_(uart_command) {
    bus.devices = this;
    bus.z80n = model == Model::next;
    bus.waits.counted = options.waits;
    if (!is_next()) return;
    bus.waits.has_ula_plus = true;
    bus.waits.set_timing(Waits::Timing::plus3, 14363);
    auto& registers = video_.state.registers;
    registers[reg::machine_id] = 10;
    registers[reg::core_version] = 0x32;
    registers[reg::machine_type] = 0xB3;
    registers[reg::peripherals_3] = 0x5E;
    registers[reg::transparent_colour] = 0;  // as NextZXOS leaves it: black on Layer 2 shows what is behind
    set_next_register(reg::speed, 0);
}

void Hardware::set_next_register(std::uint8_t number, std::uint8_t value) {
    if (number == reg::machine_id || number == reg::core_version || number == reg::core_sub_minor) return;
    if (number == reg::reset && (value & 3) != 0) return listener->reset_requested();
    if (number >> 3 == reg::first_mmu >> 3) return memory.map(number & 7, value);
    video_.write_register(number, value);
    if (number == reg::speed) set_frame_length(frame_at_lowest_speed << (value & 3));
    if (number == reg::speed || number == reg::peripherals_3) {
        const auto& registers = video_.state.registers;
        bus.waits.set_speed(registers[reg::speed] & 3, (registers[reg::peripherals_3] & 0x40) == 0);
    }
    if (number == reg::memory_128k && (value & 8) != 0) page_bank(value >> 4);
    if (number == reg::layer2_bank || number == reg::layer2_shadow_bank) page_layer2();
}

std::uint8_t Hardware::next_register(std::uint8_t number) const { return read_register_at(number, tstates); }

std::uint8_t Hardware::read_register_at(std::uint8_t number, std::uint64_t now) const {
    if (number >> 3 == reg::first_mmu >> 3) return low_byte(memory.page_in_slot(number & 7));
    if (number == reg::speed) return low_byte((video_.state.registers[number] & 3) * 0x11);
    if (number == reg::memory_128k) return low_byte(bank_ << 4 | 0x0B);
    if (number != reg::raster_high && number != reg::raster_low) return video_.read_register(number);
    const std::uint64_t into_frame = now + frame_length - frame_end;
    const auto line = static_cast<unsigned>((into_frame * lines_in_frame / frame_length + line_of_interrupt) %
                                            lines_in_frame);
    return number == reg::raster_high ? high_byte(line) : low_byte(line);
}

bool Hardware::interrupt_source_on() const {
    // The line interrupt also comes once a frame, and is taken at the frame's start.
    const std::uint8_t control = video_.state.registers[reg::line_interrupt];
    return (control & 2) != 0 || ((control & 4) == 0 && (video_.state.timex_mode & 0x40) == 0);
}

std::uint8_t Hardware::port_in(std::uint16_t port, std::uint64_t now) {
    if (!is_next()) return ula_port_in(port);
    if (port == port_register_data) {
        if (selected_register_ == reg::raster_low) bus.looks |= Bus::live_device;
        return read_register_at(selected_register_, now);
    }
    if (Uart::owns(port)) {
        if (uart_.is_live()) bus.looks |= Bus::live_device;
        return uart_.read(port, frames);
    }
    if (port == port_register_select) return selected_register_;
    if (port == port_layer2) return low_byte((layer2_paging_ & ~2U) | (video_.state.layer2_shown ? 2 : 0));
    if (port == port_sprite_select) return 0;
    if (low_byte(port) == port_divmmc) return low_byte((memory.dos_mapped() ? 0x80 : 0) | memory.dos_bank());
    if (low_byte(port) == port_timex) return video_.state.timex_mode;
    if (is_128k_port(port, 0xFFFD)) return ay_[ay_chip_][ay_selected_[ay_chip_]];
    return ula_port_in(port);
}

void Hardware::port_out(std::uint16_t port, std::uint8_t value, std::uint64_t /*now*/) {
    if (!is_next()) return ula_port_out(port, value);
    switch (port) {
        case port_register_select: selected_register_ = value; return;
        case port_register_data: return set_next_register(selected_register_, value);
        case port_sprite_select: return video_.select_sprite(value);
        case port_bank_high: return page_bank((value & 15) << 3 | (bank_ & 7));
        case port_layer2:
            if ((value & 0x10) != 0) {
                layer2_bank_offset_ = value & 7;
            } else {
                layer2_paging_ = value;
                video_.state.layer2_shown = (value & 2) != 0;
            }
            return page_layer2();
        default: break;
    }
    switch (low_byte(port)) {
        case port_sprite_attribute: return video_.write_sprite_attribute(value);
        case port_sprite_pattern: return video_.write_sprite_pattern(value);
        case port_timex: video_.state.timex_mode = value; return;
        case port_divmmc: memory.select_dos_bank(value & 15); return memory.map_dos(value >= 0x80);
        default: break;
    }
    if (Uart::owns(port)) {
        uart_.write(port, value);
    } else if (is_128k_port(port, 0x7FFD)) {
        video_.state.shadow_screen = (value & 8) != 0;
        is_basic_rom_selected_ = (value & 0x10) != 0;
        page_bank((bank_ & ~7) | (value & 7));
    } else if (is_128k_port(port, 0xBFFD)) {
        ay_[ay_chip_][ay_selected_[ay_chip_]] = value & ay_masks[ay_selected_[ay_chip_]];
    } else if (is_128k_port(port, 0xFFFD)) {
        const bool picks_chip = (value & 0x9C) == 0x9C && (value & 3) != 0;
        if (picks_chip && (video_.state.registers[reg::peripherals_3] & 2) != 0) ay_chip_ = 3 - (value & 3);
        if (value < 16) ay_selected_[ay_chip_] = value;
    } else {
        ula_port_out(port, value);
    }
}

void Hardware::page_bank(int bank) {
    bank_ = bank;
    memory.map(6, 2 * bank);
    memory.map(7, 2 * bank + 1);
}

void Hardware::page_layer2() {
    const auto& registers = video_.state.registers;
    const int bank = registers[(layer2_paging_ & 8) != 0 ? reg::layer2_shadow_bank : reg::layer2_bank] & 127;
    const int third = layer2_paging_ >> 6;
    memory.overlay(2 * (bank + layer2_bank_offset_ + third % 3), third == 3 ? 6 : 2,
                   (layer2_paging_ & 4) != 0, (layer2_paging_ & 1) != 0);
    listener->layer2_moved(std::min(2 * registers[reg::layer2_bank], Memory::page_count - 6));
}

void Hardware::guarded_write(std::uint16_t address, std::uint8_t value) {
    const int number = memory.guarded_page_at(address);
    if (number < 0) return;
    listener->guarded_page_written(number);
    memory.guard(number, false);
    bus.write(address, value);
}

void Hardware::set_frame_length(std::uint64_t length) {
    // A change of speed leaves the same share of the frame to run.
    if (frame_end > tstates) frame_end = tstates + (frame_end - tstates) * length / frame_length;
    frame_length = length;
    bus.waits.begin_frame(frame_end - length);
    bus.halt();
}

std::uint8_t Hardware::ula_port_in(std::uint16_t port) {
    if ((port & 1) == 0) {
        bus.looks |= Bus::matrix;
        bus.halt();
        return 0xA0 | input.read_matrix(high_byte(port));
    }
    const Input::Mouse& mouse = input.mouse();
    switch (port & 0x0FFF) {
        case 0x0BDF: return mouse.x;
        case 0x0FDF: return mouse.y;
        case 0x0ADF: return low_byte(mouse.wheel << 4 | (~mouse.buttons & 15));
        default: return low_byte(port) == 0x1F ? input.joystick() : 0xFF;
    }
}

void Hardware::ula_port_out(std::uint16_t port, std::uint8_t value) {
    if ((port & 1) == 0) border_ = value & 7;
}

}  // namespace vft::machine
