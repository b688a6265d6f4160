#include "listening_machine.hpp"

#include "z80/cpu/cpu.hpp"

namespace vft::test {

unsigned ListeningMachine::Listener::read(std::uint16_t address, std::uint64_t now) {
    cycles.push_back({now, address});
    return 0;
}

unsigned ListeningMachine::Listener::idle(std::uint16_t address, unsigned count, std::uint64_t now) {
    for (unsigned done = 0; done < count; ++done) cycles.push_back({now + done, address});
    return 0;
}

unsigned ListeningMachine::Listener::port(std::uint16_t port, std::uint64_t now) {
    cycles.push_back({now, port, true});
    return 0;
}

std::vector<BusCycle> ListeningMachine::cycles_until(std::uint64_t count) {
    limit = count;
    tstates = z80::Core<ListeningMachine, z80::Clocks::with_waits>::run(cpu, *this, tstates);
    return std::move(waits.cycles);
}

}  // namespace vft::test
