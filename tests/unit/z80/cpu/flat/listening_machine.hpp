// The core with waits, on a bus that adds none and notes each time that it is asked.
#pragma once

#include "flat_machine.hpp"

namespace vft::test {

// A T-state inside the CPU is a cycle of its own.
struct BusCycle {
    std::uint64_t start = 0;
    std::uint16_t address = 0;
    bool is_port = false;
};

struct ListeningMachine : FlatMachine {
    struct Listener {
        [[gnu::noinline]] unsigned read(std::uint16_t address, std::uint64_t now);
        unsigned write(std::uint16_t address, std::uint64_t now) { return read(address, now); }
        [[gnu::noinline]] unsigned idle(std::uint16_t address, unsigned count, std::uint64_t now);
        [[gnu::noinline]] unsigned port(std::uint16_t port, std::uint64_t now);

        std::vector<BusCycle> cycles;
    };

    // Runs as run_until does.
    std::vector<BusCycle> cycles_until(std::uint64_t count);

    Listener waits;
};

}  // namespace vft::test
