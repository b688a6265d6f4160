// The core on 64K of RAM, with ports that a test can supply and inspect.
#pragma once

#include <array>
#include <functional>
#include <utility>
#include <vector>

#include "z80/cpu/registers.hpp"

namespace vft::test {

struct FlatMachine {
    using Transfers = std::vector<std::pair<unsigned, unsigned>>;  // where, and what

    // At least one instruction, and on until the count is reached or a HALT.
    void run_until(std::uint64_t count);
    // One instruction. Returns its T-states.
    unsigned step() {
        const std::uint64_t start = tstates;
        run_until(0);
        return static_cast<unsigned>(tstates - start);
    }

    // What the core asks of its bus.
    std::uint8_t read(std::uint16_t address) const { return memory[address]; }
    std::uint8_t load(std::uint16_t address) const { return memory[address]; }
    void write(std::uint16_t address, std::uint8_t value) { memory[address] = value; }
    [[gnu::noinline]] std::uint8_t in(std::uint16_t port, std::uint64_t now) const;
    [[gnu::noinline]] void out(std::uint16_t port, std::uint8_t value, std::uint64_t now);
    [[gnu::noinline]] void set_next_register(std::uint8_t number, std::uint8_t value, std::uint64_t now);
    void return_from_interrupt() { ++retis; }
    void reconsider_interrupts() const {}
    bool allows_z80n(std::uint16_t /*address*/) const { return z80n; }
    void halt() { limit = 0; }
    bool stops(std::uint16_t /*pc*/, std::uint64_t now) const { return now >= limit; }

    z80::Registers cpu;
    std::uint64_t tstates = 0;
    std::uint64_t limit = 0;
    bool z80n = false;
    int retis = 0;
    std::function<std::uint8_t(std::uint16_t)> port_value = high_byte;
    Transfers port_writes;
    Transfers next_register_writes;
    std::array<std::uint8_t, 0x10000> memory{};
};

}  // namespace vft::test
