#include "machine/hardware/bus.hpp"

#include "z80/cpu/cpu.hpp"

namespace vft::machine {

void Bus::note_look(std::uint16_t address) {
    if (address == sysvar::frames) looks |= clock;
    if (address != sysvar::flags && address != sysvar::last_k) return;
    looks |= address == sysvar::flags ? key_flag : last_key;
    halt();
}

std::uint64_t Bus::run_nominally(z80::Registers& registers, std::uint64_t now) {
    return z80::Core<Bus>::run(registers, *this, now);
}

}  // namespace vft::machine
