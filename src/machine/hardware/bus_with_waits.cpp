// The core once more, with waits. It has a file of its own so that the two compile side by side.
#include "machine/hardware/bus.hpp"
#include "z80/cpu/cpu.hpp"

namespace vft::machine {

std::uint64_t Bus::run_with_waits(z80::Registers& registers, std::uint64_t now) {
    return z80::Core<Bus, z80::Clocks::with_waits>::run(registers, *this, now);
}

}  // namespace vft::machine
