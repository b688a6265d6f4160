#include "machine/models/snapshot.hpp"

#include <algorithm>

#include "machine/hardware/hardware.hpp"

namespace vft::machine {
namespace {

void act_as_spectrum(Hardware& hardware, bool is_128k) {
    constexpr unsigned change_timing = 0x80;
    constexpr unsigned contention_off = 0x40;
    hardware.set_next_register(reg::speed, 0);
    hardware.set_next_register(reg::machine_type, change_timing | (is_128k ? 0x20 : 0x10));
    hardware.set_next_register(reg::peripherals_3,
                               low_byte(hardware.next_register(reg::peripherals_3) & ~contention_off));
    hardware.set_next_register(reg::transparent_colour, 0xE3);
}

}  // namespace

void start_snapshot(Machine& machine, const media::Snapshot& snapshot) {
    machine.firmware().call_usr(snapshot.pc);
    if (machine.is_next()) act_as_spectrum(machine.hardware(), snapshot.paging.has_value());
    // A new timing takes effect with the next frame.
    machine.registers().halted = true;
    machine.run(machine.frame_end());
    for (const auto& [number, bank] : snapshot.banks) {
        std::copy_n(bank.begin(), page_bytes, machine.page(2 * number).begin());
        std::copy_n(bank.begin() + page_bytes, page_bytes, machine.page(2 * number + 1).begin());
    }
    constexpr std::uint8_t locked_as_48k = 0x30;
    machine.write_port(0x7FFD, snapshot.paging.value_or(locked_as_48k));
    machine.hardware().set_border(snapshot.border);
    machine.registers() = {.a = high_byte(snapshot.af),
                           .f = low_byte(snapshot.af),
                           .bc = snapshot.bc,
                           .de = snapshot.de,
                           .hl = snapshot.hl,
                           .ix = snapshot.ix,
                           .iy = snapshot.iy,
                           .sp = snapshot.sp,
                           .pc = snapshot.pc,
                           .af_alt = snapshot.af_alt,
                           .bc_alt = snapshot.bc_alt,
                           .de_alt = snapshot.de_alt,
                           .hl_alt = snapshot.hl_alt,
                           .i = snapshot.i,
                           .r = snapshot.r,
                           .im = snapshot.im,
                           .iff1 = snapshot.interrupts_on,
                           .iff2 = snapshot.interrupts_on};
}

}  // namespace vft::machine
