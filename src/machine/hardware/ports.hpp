// Which of the Next's devices answers each port.
#pragma once

#include <cstdint>

namespace vft::machine {

enum class Port {
    none,
    ula,
    timex,
    paging_7ffd,
    paging_dffd,
    paging_1ffd,
    paging_eff7,
    register_select,
    register_data,
    layer2,
    sprite_select,
    sprite_attribute,
    sprite_pattern,
    ula_plus_select,
    ula_plus_data,
    ay_select,
    ay_data,
    dma,
    zilog_dma,
    ctc,
    uart,
    divmmc,
    mouse,
    joystick,
    second_joystick,
    i2c,
    spi_select,
    spi_data,
};

// `enabled` is registers $82 to $85, from the lowest byte up.
Port decode_port(std::uint16_t port, std::uint32_t enabled, bool as_plus3);
// The DACs listen beside the others. Gives a set of Sound::Dac.
unsigned dacs_at_port(std::uint16_t port, std::uint32_t enabled);

}  // namespace vft::machine
