#include "machine/hardware/ports.hpp"

#include "base/bytes.hpp"
#include "machine/hardware/sound/sound.hpp"

namespace vft::machine {
namespace {

// The bits of registers $82 to $85.
enum PortEnable {
    timex_on,
    paging_7ffd_on,
    paging_dffd_on,
    paging_1ffd_on,
    dma_on = 5,
    joystick_on,
    second_joystick_on,
    divmmc_on,
    i2c_on = 10,
    spi_on,
    uart_on,
    mouse_on,
    sprites_on,
    layer2_on,
    ay_on,
    soundrive_1_on,
    soundrive_2_on,
    profi_covox_on,
    covox_on,
    pentagon_dac_on,
    gs_covox_on,
    specdrum_on,
    ula_plus_ports_on,
    zilog_dma_on,
    paging_eff7_on,
    ctc_on,
};

class PortDecoder {
public:
    PortDecoder(std::uint16_t port, std::uint32_t enabled) : port_(port), enabled_(enabled) {}

    Port device(bool as_plus3) const {
        if (port_ % 2 == 0) return Port::ula;
        switch (low_byte(port_)) {
            case 0x3B: return by_high_byte();
            case 0x0B: return when(zilog_dma_on, Port::zilog_dma);
            case 0x1F: return when(joystick_on, Port::joystick);
            case 0x37: return when(second_joystick_on, Port::second_joystick);
            case 0x57: return when(sprites_on, Port::sprite_attribute);
            case 0x5B: return when(sprites_on, Port::sprite_pattern);
            case 0x6B: return when(dma_on, Port::dma);
            case 0xDF: return when(mouse_on, Port::mouse);
            case 0xE3: return when(divmmc_on, Port::divmmc);
            case 0xE7: return when(spi_on, Port::spi_select);
            case 0xEB: return when(spi_on, Port::spi_data);
            case 0xF7: return port_ >> 12 == 0xE ? when(paging_eff7_on, Port::paging_eff7) : Port::none;
            case 0xFF: return when(timex_on, Port::timex);
            default: return port_ % 4 == 1 && dacs() == 0 ? of_128k(as_plus3) : Port::none;
        }
    }

    unsigned dacs() const {
        constexpr unsigned a_and_d = Sound::dac_a | Sound::dac_d;
        const auto dac = [](bool on, unsigned which) { return on ? which : 0; };
        switch (low_byte(port_)) {
            case 0x1F: return dac(has(soundrive_1_on), Sound::dac_a);
            case 0x0F: return dac(has(soundrive_1_on) || has(covox_on), Sound::dac_b);
            case 0x4F: return dac(has(soundrive_1_on) || has(covox_on), Sound::dac_c);
            case 0x5F: return dac(has(soundrive_1_on) || has(profi_covox_on), Sound::dac_d);
            case 0x3F: return dac(has(profi_covox_on), Sound::dac_a);
            case 0xF1: return dac(has(soundrive_2_on), Sound::dac_a);
            case 0xF3: return dac(has(soundrive_2_on), Sound::dac_b);
            case 0xF9: return dac(has(soundrive_2_on), Sound::dac_c);
            case 0xFB: return has(soundrive_2_on) ? +Sound::dac_d : dac(has(pentagon_dac_on), a_and_d);
            case 0xB3: return dac(has(gs_covox_on), Sound::dac_b | Sound::dac_c);
            case 0xDF: return dac(has(specdrum_on), a_and_d);
            default: return 0;
        }
    }

private:
    bool has(PortEnable bit) const { return (enabled_ >> bit & 1) != 0; }
    Port when(PortEnable bit, Port port) const { return has(bit) ? port : Port::none; }

    Port by_high_byte() const {
        const unsigned high = high_byte(port_);
        switch (high) {
            case 0x24: return Port::register_select;
            case 0x25: return Port::register_data;
            case 0x10:
            case 0x11: return when(i2c_on, Port::i2c);
            case 0x12: return when(layer2_on, Port::layer2);
            case 0x30: return when(sprites_on, Port::sprite_select);
            case 0xBF: return when(ula_plus_ports_on, Port::ula_plus_select);
            case 0xFF: return when(ula_plus_ports_on, Port::ula_plus_data);
            default:
                if (high >= 0x13 && high <= 0x16) return when(uart_on, Port::uart);
                return high >= 0x18 && high <= 0x1F ? when(ctc_on, Port::ctc) : Port::none;
        }
    }

    // These go by their top bits.
    Port of_128k(bool as_plus3) const {
        const unsigned top = port_ >> 12;
        if (top == 0x1 && has(paging_1ffd_on)) return Port::paging_1ffd;
        if (top == 0xD && has(paging_dffd_on)) return Port::paging_dffd;
        if (top < 0x8) return top >= 0x4 || !as_plus3 ? when(paging_7ffd_on, Port::paging_7ffd) : Port::none;
        return (port_ & 4) != 0 ? when(ay_on, top >= 0xC ? Port::ay_select : Port::ay_data) : Port::none;
    }

    std::uint16_t port_;
    std::uint32_t enabled_;
};

}  // namespace

Port decode_port(std::uint16_t port, std::uint32_t enabled, bool as_plus3) {
    return PortDecoder(port, enabled).device(as_plus3);
}

unsigned dacs_at_port(std::uint16_t port, std::uint32_t enabled) { return PortDecoder(port, enabled).dacs(); }

}  // namespace vft::machine
