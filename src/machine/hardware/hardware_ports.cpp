// What reading and writing each port does.
#include <algorithm>

#include "machine/hardware/hardware.hpp"

namespace vft::machine {
namespace {

constexpr std::uint8_t frame_interrupt_off = 0x40;  // in port $FF
constexpr std::string_view i2c_bus = "the I2C bus or its clock chip (ports $103B and $113B)";
constexpr std::string_view spi_bus = "the SD card's own ports ($E7 and $EB)";

}  // namespace

std::uint32_t Hardware::enabled_ports() const {
    return word_at(board_registers_, reg::first_port_enable) |
           std::uint32_t{word_at(board_registers_, reg::first_port_enable + 2)} << 16;
}

// A 48K has a Kempston joystick and mouse.
Port Hardware::device_at(std::uint16_t port) const {
    if (is_next()) return decode_port(port, enabled_ports(), beam.timing().kind == Timing::Kind::plus3);
    if (port % 2 == 0) return Port::ula;
    return low_byte(port) == 0x1F ? Port::joystick : low_byte(port) == 0xDF ? Port::mouse : Port::none;
}

std::uint8_t Hardware::port_in(std::uint16_t port, std::uint64_t at_tstates) {
    tstates = at_tstates;
    return caught_up().read_device(device_at(port), port);
}

void Hardware::port_out(std::uint16_t port, std::uint8_t value, std::uint64_t at_tstates) {
    tstates = at_tstates;
    catch_up();
    if (const unsigned dacs = dacs_at_port(port, enabled_ports())) sound_now().write_dacs(dacs, value);
    write_device(device_at(port), port, value);
    review_cpu_limit();
}

std::uint8_t Hardware::read_device(Port device, std::uint16_t port) {
    const auto live = [this](std::uint8_t value) {
        bus.looks |= Bus::live_device;
        return value;
    };
    switch (device) {
        case Port::ula: return read_ula(port);
        case Port::mouse: return read_mouse(port);
        case Port::joystick: return input.read_joystick(0);
        case Port::second_joystick: return input.read_joystick(1);
        case Port::register_select: return selected_register_;
        case Port::register_data: return read_register(selected_register_);
        case Port::layer2: return paging_.read_layer2_port() | (video_.state.layer2_shown ? 2 : 0);
        case Port::sprite_select: video_.sprites.run_until(beam, now()); return video_.sprites.take_status();
        case Port::ula_plus_data: return video_.read_ula_plus();
        case Port::divmmc: return low_byte((memory.dos_mapped() ? 0x80 : 0) | memory.dos_bank());
        case Port::ctc: run_ctc(); return live(ctc_.read(high_byte(port) % 8));
        case Port::dma:
        case Port::zilog_dma: return dma_has_bus_ ? 0xFF : live(dma_.read(device == Port::zilog_dma));
        case Port::uart:
            if (uart_.is_live()) bus.looks |= Bus::live_device;
            return uart_.read(port, frames);
        case Port::timex:
            if ((board_registers_[reg::peripherals_3] & 4) == 0) return floating_bus();
            return video_.state.timex_mode | (interrupts.is_frame_enabled() ? 0 : frame_interrupt_off);
        case Port::ay_select: return sound_.ay.read();
        case Port::ay_data:
            if ((port & 8) == 0) return sound_.ay.read_selection();
            return beam.timing().kind == Timing::Kind::plus3 ? sound_.ay.read() : 0xFF;
        case Port::i2c: notices.tell(i2c_bus); return 0xFF;
        case Port::spi_data:
            if (card_port) return card_port();
            notices.tell(spi_bus);
            return 0xFF;
        default:
            if (!is_next()) return floating_bus();
            if (port < 0x1000 && port % 4 == 1 && beam.timing().kind == Timing::Kind::plus3)
                notices.tell("the +3's floating bus (port $0FFD)");
            return 0xFF;
    }
}

void Hardware::write_device(Port device, std::uint16_t port, std::uint8_t value) {
    switch (device) {
        case Port::ula: return write_ula(value);
        case Port::register_select: selected_register_ = value; return;
        case Port::register_data: return write_register(selected_register_, value);
        case Port::timex:
            video_now().state.timex_mode = value & ~frame_interrupt_off;
            return interrupts.enable_frame((value & frame_interrupt_off) == 0);
        case Port::paging_7ffd:
            if (const bool shadow = (value & 8) != 0;
                !paging_.is_locked() && shadow != video_.state.shadow_screen)
                video_now().state.shadow_screen = shadow;
            return paging_.write_7ffd(value);
        case Port::paging_dffd: return paging_.write_dffd(value);
        case Port::paging_1ffd: return paging_.write_1ffd(value);
        case Port::paging_eff7: return paging_.write_eff7(value);
        case Port::layer2:
            if (const bool shown = (value & 2) != 0;
                (value & 0x10) == 0 && shown != video_.state.layer2_shown)
                video_now().state.layer2_shown = shown;
            paging_.write_layer2_port(value);
            return page_layer2();
        case Port::divmmc:
            if ((value & 0x40) != 0) notices.tell("the DivMMC's MAPRAM (port $E3)");
            memory.select_dos_bank(value & 15);
            return memory.map_dos(value >= 0x80);
        case Port::sprite_select: return video_.sprites.select(value);
        case Port::sprite_attribute: return video_now().sprites.write_attribute(value);
        case Port::sprite_pattern: return video_now().sprites.write_pattern(value);
        case Port::ula_plus_select: return video_.select_ula_plus(value);
        case Port::ula_plus_data: return video_now().write_ula_plus(value);
        case Port::ay_select: return sound_now().ay.select(value);
        case Port::ay_data: return sound_now().ay.write(value);
        case Port::ctc:
            run_ctc();
            ctc_.write(high_byte(port) % 8, value);
            return run_ctc();
        case Port::dma:
        case Port::zilog_dma:
            if (!dma_has_bus_) dma_.write(value, device == Port::zilog_dma, now());
            return;
        case Port::uart: return uart_.write(port, value);
        case Port::i2c: return notices.tell(i2c_bus);
        case Port::spi_select:
        case Port::spi_data: return notices.tell(spi_bus);
        default: return;
    }
}

// Bit 6 hears the beeper.
std::uint8_t Hardware::read_ula(std::uint16_t port) {
    bus.looks |= Bus::matrix;
    bus.halt();
    return low_byte(0xA0 | (ula_port_ & 0x10) << 2 | input.read_matrix(high_byte(port)));
}

void Hardware::write_ula(std::uint8_t value) {
    screen_.set_border(value & 7, now());
    if (std::exchange(ula_port_, value) != value) sound_now().write_beeper(value);
}

std::uint8_t Hardware::read_mouse(std::uint16_t port) const {
    const Input::Mouse& mouse = input.mouse();
    switch (high_byte(port) & 15) {
        case 0xB: return mouse.x;
        case 0xF: return mouse.y;
        case 0xA: return low_byte(mouse.wheel << 4 | (~mouse.buttons & 15));
        default: return 0xFF;
    }
}

// In each 16 dots of the paper the ULA fetches two bytes and their attributes, and an idle bus shows them.
std::uint8_t Hardware::floating_bus() const {
    constexpr Tick lag =
        3 * 2 * ticks_per_dot;  // the first is there at T 2, and is read a T before the cycle ends
    const Timing::Kind kind = beam.timing().kind;
    const auto [line, dot] = beam.position(now() - lag);
    if ((kind != Timing::Kind::zx48 && kind != Timing::Kind::zx128) || line >= 192 || dot >= 256 ||
        dot % 16 >= 8)
        return 0xFF;
    const int column = dot / 16 * 2 + dot % 16 / 4;
    const std::uint8_t* const screen_page =
        memory.page(video_.state.shadow_screen ? Memory::shadow_screen_page : Memory::screen_page);
    return screen_page[(dot % 4 < 2 ? ula_row_offset(line) : ula_attributes + line / 8 * 32) + column];
}

void Hardware::page_layer2() {
    const auto& registers = video_.state.registers;
    paging_.overlay_layer2(registers[reg::layer2_bank], registers[reg::layer2_shadow_bank]);
    listener->layer2_moved(std::min(2 * registers[reg::layer2_bank], Memory::page_count - 6));
}

}  // namespace vft::machine
