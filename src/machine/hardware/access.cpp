#include "machine/hardware/access.hpp"

#include <stdexcept>

#include "machine/hardware/hardware.hpp"

namespace vft::machine {

bool HardwareAccess::is_next() const { return hardware_.is_next(); }
std::uint64_t HardwareAccess::tstates() const { return hardware_.tstates; }
std::uint64_t HardwareAccess::frames() const { return hardware_.frames; }
int HardwareAccess::speed() const { return hardware_.clock.speed(); }
std::uint64_t HardwareAccess::frame_length() const { return hardware_.frame_length(); }
std::uint64_t HardwareAccess::frame_end() const { return hardware_.frame_end(); }
std::uint64_t HardwareAccess::firmware_calls() const { return hardware_.firmware_calls; }
z80::Registers& HardwareAccess::registers() { return hardware_.cpu; }
const z80::Registers& HardwareAccess::registers() const { return hardware_.cpu; }
std::uint8_t HardwareAccess::peek(std::uint16_t address) const { return hardware_.bus.read(address); }
void HardwareAccess::poke(std::uint16_t address, std::uint8_t value) { hardware_.bus.write(address, value); }

std::uint16_t HardwareAccess::peek_word(std::uint16_t address) const {
    return make_word(peek(static_cast<std::uint16_t>(address + 1)), peek(address));
}

void HardwareAccess::poke_word(std::uint16_t address, std::uint16_t value) {
    poke(address, low_byte(value));
    poke(static_cast<std::uint16_t>(address + 1), high_byte(value));
}

Bytes HardwareAccess::read(std::uint16_t address, std::size_t count) const {
    Bytes bytes(count);
    for (std::uint8_t& byte : bytes) byte = peek(address++);
    return bytes;
}

void HardwareAccess::write(std::uint16_t address, ByteView bytes) {
    for (const std::uint8_t byte : bytes) poke(address++, byte);
}

void HardwareAccess::push(std::uint16_t value) { poke_word(registers().sp -= 2, value); }

std::uint16_t HardwareAccess::pop() {
    const std::uint16_t value = peek_word(registers().sp);
    registers().sp += 2;
    return value;
}

bool HardwareAccess::reads_back_writes(std::uint16_t address) const {
    return hardware_.memory.reads_back_writes(address);
}

std::span<std::uint8_t> HardwareAccess::page(int number) {
    if (number < 0 || number >= Memory::page_count) throw std::out_of_range("no such page");
    return {hardware_.memory.page(number), page_bytes};
}

int HardwareAccess::page_in_slot(int slot) const { return hardware_.memory.page_in_slot(slot); }
std::uint8_t HardwareAccess::read_port(std::uint16_t port) { return hardware_.port_in(port, tstates()); }
void HardwareAccess::write_port(std::uint16_t port, std::uint8_t value) {
    hardware_.port_out(port, value, hardware_.tstates);
}

}  // namespace vft::machine
