// The layer that the CPU core is compiled against: paged memory, and the reasons to leave the fast loop.
#pragma once

#include <array>
#include <cstdint>

#include "machine/firmware/system_variables.hpp"
#include "machine/hardware/waits.hpp"
#include "z80/cpu/registers.hpp"

namespace vft::machine {

// What is rare enough for a virtual call. The registers are stale during these, and none may throw.
class Devices {
public:
    virtual std::uint8_t port_in(std::uint16_t port, std::uint64_t now) = 0;
    virtual void port_out(std::uint16_t port, std::uint8_t value, std::uint64_t now) = 0;
    virtual void next_register_out(std::uint8_t number, std::uint8_t value, std::uint64_t now) = 0;
    virtual void returned_from_interrupt() = 0;
    virtual void guarded_write(std::uint16_t address, std::uint8_t value) = 0;
    virtual void refuse_z80n(std::uint16_t address) = 0;

protected:
    ~Devices() = default;
};

struct Bus {
    // Why the loop stops at an address. Those of a ROM count only while it is paged in.
    enum Trap : std::uint8_t { breakpoint = 1, low_rom = 2, high_rom = 4, dos_rom = 8, handler_return = 16 };
    // What the program has looked at.
    enum Look : std::uint8_t { key_flag = 1, last_key = 2, matrix = 4, clock = 8, live_device = 16 };

    // For each slot, the host address of its page less the slot's own, which saves masking the offset.
    std::array<std::uintptr_t, 8> readable{};
    std::array<std::uintptr_t, 8> writable{};  // 0 where writes are guarded
    std::uint64_t limit = 0;
    std::uint8_t live_traps = breakpoint | handler_return;
    std::uint8_t looks = 0;
    bool z80n = false;
    bool interrupt_waits = false;  // for the CPU to accept it
    Devices* devices = nullptr;
    Waits waits;
    std::array<std::uint8_t, 0x10000> traps{};

    void connect(std::size_t slot, const std::uint8_t* for_reads, std::uint8_t* for_writes) {
        readable[slot] = reinterpret_cast<std::uintptr_t>(for_reads) - (slot << 13);
        writable[slot] =
            for_writes != nullptr ? reinterpret_cast<std::uintptr_t>(for_writes) - (slot << 13) : 0;
    }

    std::uint8_t read(std::uint16_t address) const {
        const std::size_t wide = address;
        return *reinterpret_cast<const std::uint8_t*>(readable[wide >> 13] + wide);
    }

    [[gnu::always_inline]] std::uint8_t load(std::uint16_t address) {
        if (address >> 8 == sysvar::flags >> 8) [[unlikely]] {
            note_look(address);
        }
        return read(address);
    }

    [[gnu::always_inline]] void write(std::uint16_t address, std::uint8_t value) {
        const std::size_t wide = address;
        if (const std::uintptr_t base = writable[wide >> 13]) [[likely]] {
            *reinterpret_cast<std::uint8_t*>(base + wide) = value;
        } else {
            devices->guarded_write(address, value);
        }
    }

    std::uint8_t in(std::uint16_t port, std::uint64_t now) { return devices->port_in(port, now); }
    void out(std::uint16_t port, std::uint8_t value, std::uint64_t now) {
        devices->port_out(port, value, now);
    }
    void set_next_register(std::uint8_t number, std::uint8_t value, std::uint64_t now) {
        devices->next_register_out(number, value, now);
    }
    void return_from_interrupt() { devices->returned_from_interrupt(); }
    void reconsider_interrupts() {
        if (interrupt_waits) halt();
    }

    bool allows_z80n(std::uint16_t address) {
        if (!z80n) devices->refuse_z80n(address);
        return z80n;
    }

    // Leaves the loop after this instruction.
    void halt() { limit = 0; }
    bool stops(std::uint16_t pc, std::uint64_t now) const {
        if (now >= limit) [[unlikely]] {
            return true;
        }
        if (traps[pc] == 0) [[likely]] {
            return false;
        }
        return (traps[pc] & live_traps) != 0;
    }

    [[gnu::cold]] [[gnu::noinline]] void note_look(std::uint16_t address);
    // The product's only way into the core. Returns the new T-state count.
    std::uint64_t run(z80::Registers& registers, std::uint64_t now) {
        return waits.counted ? run_with_waits(registers, now) : run_nominally(registers, now);
    }

private:
    std::uint64_t run_nominally(z80::Registers& registers, std::uint64_t now);
    std::uint64_t run_with_waits(z80::Registers& registers, std::uint64_t now);
};

}  // namespace vft::machine
