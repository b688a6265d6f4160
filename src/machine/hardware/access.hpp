// The registers, memory and ports of a machine that stands still, for its firmware and for whoever drives it.
// Nothing here takes time.
#pragma once

#include <cstdint>
#include <span>

#include "base/bytes.hpp"
#include "z80/cpu/registers.hpp"

namespace vft::machine {

inline constexpr std::size_t page_bytes = 0x2000;

class Hardware;

class HardwareAccess {
public:
    explicit HardwareAccess(Hardware& hardware) : hardware_(hardware) {}

    Hardware& hardware() { return hardware_; }
    const Hardware& hardware() const { return hardware_; }
    bool is_next() const;

    // Firmware calls and the IM 1 interrupt take none.
    std::uint64_t tstates() const;
    std::uint64_t frames() const;
    int speed() const;  // 0 to 3, for 3.5 to 28 MHz
    // The T-states of a frame at that speed, and the one at which this frame ends.
    std::uint64_t frame_length() const;
    std::uint64_t frame_end() const;
    std::uint64_t firmware_calls() const;  // with those interrupts

    z80::Registers& registers();
    const z80::Registers& registers() const;
    std::uint8_t peek(std::uint16_t address) const;
    void poke(std::uint16_t address, std::uint8_t value);
    std::uint16_t peek_word(std::uint16_t address) const;
    void poke_word(std::uint16_t address, std::uint16_t value);
    Bytes read(std::uint16_t address, std::size_t count) const;
    void write(std::uint16_t address, ByteView bytes);
    void push(std::uint16_t value);
    std::uint16_t pop();
    // False in ROM, and where writes go to Layer 2 while reads do not.
    bool reads_back_writes(std::uint16_t address) const;

    // Physical memory in the Next's 8K pages. A 48K has pages 10, 11, 4, 5, 0 and 1, from $4000 up.
    std::span<std::uint8_t> page(int number);
    int page_in_slot(int slot) const;  // 255 for the ROM

    std::uint8_t read_port(std::uint16_t port);
    void write_port(std::uint16_t port, std::uint8_t value);

protected:
    Hardware& hardware_;
};

}  // namespace vft::machine
