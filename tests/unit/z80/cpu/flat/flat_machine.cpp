#include "flat_machine.hpp"

#include "z80/cpu/cpu.hpp"

namespace vft::test {

std::uint8_t FlatMachine::in(std::uint16_t port, std::uint64_t /*now*/) const { return port_value(port); }
void FlatMachine::out(std::uint16_t port, std::uint8_t value, std::uint64_t /*now*/) {
    port_writes.emplace_back(port, value);
}
void FlatMachine::set_next_register(std::uint8_t number, std::uint8_t value, std::uint64_t /*now*/) {
    next_register_writes.emplace_back(number, value);
}

void FlatMachine::run_until(std::uint64_t count) {
    limit = count;
    tstates = z80::Core<FlatMachine>::run(cpu, *this, tstates);
}

}  // namespace vft::test
