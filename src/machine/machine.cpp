#include "machine/machine.hpp"

namespace vft::machine {

std::uint16_t Machine::peek_word(std::uint16_t address) const {
    return make_word(peek(static_cast<std::uint16_t>(address + 1)), peek(address));
}

void Machine::poke_word(std::uint16_t address, std::uint16_t value) {
    poke(address, low_byte(value));
    poke(static_cast<std::uint16_t>(address + 1), high_byte(value));
}

Bytes Machine::read(std::uint16_t address, std::size_t count) const {
    Bytes bytes(count);
    for (std::uint8_t& byte : bytes) byte = peek(address++);
    return bytes;
}

void Machine::write(std::uint16_t address, ByteView bytes) {
    for (const std::uint8_t byte : bytes) poke(address++, byte);
}

void Machine::push(std::uint16_t value) { poke_word(registers().sp -= 2, value); }

std::uint16_t Machine::pop() {
    const std::uint16_t value = peek_word(registers().sp);
    registers().sp += 2;
    return value;
}

}  // namespace vft::machine
