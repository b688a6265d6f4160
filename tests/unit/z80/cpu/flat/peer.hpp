// libz80ex on 64K of RAM. A port reads as its high byte.
#pragma once

#include <z80ex/z80ex.h>

#include <array>

#include "z80/cpu/registers.hpp"

namespace vft::test {

class Peer {
public:
    Peer() : cpu_(z80ex_create(read, this, write, this, in, nullptr, out, nullptr, vector, nullptr)) {}
    ~Peer() { z80ex_destroy(cpu_); }
    Peer(const Peer&) = delete;
    Peer& operator=(const Peer&) = delete;

    // A whole instruction, with its prefixes. Returns its T-states.
    unsigned step() {
        unsigned tstates = z80ex_step(cpu_);
        while (z80ex_last_op_type(cpu_) != 0) tstates += z80ex_step(cpu_);
        return tstates;
    }

    // The fastest way to drive the library, which may end after a prefix.
    void run_for(std::uint64_t tstates) {
        for (std::uint64_t done = 0; done < tstates;) done += z80ex_step(cpu_);
    }

    std::uint16_t get(Z80_REG_T which) const { return z80ex_get_reg(cpu_, which); }
    void set(Z80_REG_T which, unsigned value) { z80ex_set_reg(cpu_, which, value); }

    std::array<std::uint8_t, 0x10000> memory{};

private:
    static Z80EX_BYTE read(Z80EX_CONTEXT* /*cpu*/, Z80EX_WORD address, int /*fetch*/, void* self) {
        return static_cast<Peer*>(self)->memory[address];
    }
    static void write(Z80EX_CONTEXT* /*cpu*/, Z80EX_WORD address, Z80EX_BYTE value, void* self) {
        static_cast<Peer*>(self)->memory[address] = value;
    }
    static Z80EX_BYTE in(Z80EX_CONTEXT* /*cpu*/, Z80EX_WORD port, void* /*self*/) { return high_byte(port); }
    static void out(Z80EX_CONTEXT* /*cpu*/, Z80EX_WORD /*port*/, Z80EX_BYTE /*value*/, void* /*self*/) {}
    static Z80EX_BYTE vector(Z80EX_CONTEXT* /*cpu*/, void* /*self*/) { return 0xFF; }

    Z80EX_CONTEXT* cpu_;
};

}  // namespace vft::test
