// The core against libz80ex and against the instruction table.
#include "peer.hpp"

#include <random>

#include "describe.hpp"
#include "flat_machine.hpp"
#include "support/support.hpp"
#include "z80/isa/disassembler.hpp"

namespace vft::test {
namespace {

using z80::Mnemonic;

std::vector<std::pair<Z80_REG_T, std::uint16_t*>> shared_pairs(z80::Registers& cpu) {
    return {{regBC, &cpu.bc},      {regDE, &cpu.de},      {regHL, &cpu.hl},     {regIX, &cpu.ix},
            {regIY, &cpu.iy},      {regSP, &cpu.sp},      {regPC, &cpu.pc},     {regAF_, &cpu.af_alt},
            {regBC_, &cpu.bc_alt}, {regDE_, &cpu.de_alt}, {regHL_, &cpu.hl_alt}};
}

// The flags that libz80ex has right: it predates what is now known of SCF, CCF and repeating blocks.
unsigned trusted_flags(const z80::Decoded& decoded) {
    switch (decoded.instruction != nullptr ? decoded.instruction->mnemonic : Mnemonic::scf) {
        case Mnemonic::inir:
        case Mnemonic::indr:
        case Mnemonic::otir:
        case Mnemonic::otdr: return z80::flag::sign | z80::flag::zero;
        case Mnemonic::scf:
        case Mnemonic::ccf:
        case Mnemonic::bit:
        case Mnemonic::ldir:
        case Mnemonic::lddr:
        case Mnemonic::cpir:
        case Mnemonic::cpdr: return 0xFF & ~(z80::flag::bit3 | z80::flag::bit5);
        default: return 0xFF;
    }
}

// Random bytes as a program. Returns what first differs, if anything does.
std::string run_beside_peer(unsigned seed) {
    std::mt19937 random(seed);
    FlatMachine ours;
    Peer peer;
    for (std::uint8_t& byte : ours.memory) byte = random();
    peer.memory = ours.memory;
    const auto pairs = shared_pairs(ours.cpu);
    for (const auto& [which, pair] : pairs) peer.set(which, *pair = random());
    for (const Z80_REG_T which : {regI, regR, regR7}) peer.set(which, 0);

    for (int count = 0; count < 5000; ++count) {
        if (count % 50 == 0) peer.set(regPC, ours.cpu.pc = random());  // out of any tight loop
        const std::uint16_t pc = ours.cpu.pc;
        Bytes code;
        for (unsigned offset = 0; offset < 4; ++offset) code.push_back(ours.memory[(pc + offset) & 0xFFFF]);
        const bool prefixed = (code[0] | 0x20) == 0xFD;
        if (code[0] == 0x76 ||
            (prefixed && (code[1] == 0x76 || code[1] == 0xED || (code[1] | 0x20) == 0xFD))) {
            peer.set(regPC, ++ours.cpu.pc);
            continue;
        }
        const z80::Decoded decoded = z80::decode(code, pc, false);
        peer.set(regAF, ours.cpu.af());
        bool same = ours.step() == peer.step() &&
                    ((ours.cpu.af() ^ peer.get(regAF)) & (0xFF00 | trusted_flags(decoded))) == 0;
        for (const auto& [which, pair] : pairs) same &= peer.get(which) == *pair;
        if (!same) return fmt::format("seed {}: {} gave {}", seed, z80::to_text(decoded), describe(ours.cpu));
    }
    return ours.memory == peer.memory ? "" : fmt::format("seed {}: memory differs", seed);
}

}  // namespace

TEST_CASE("the core agrees with libz80ex on random programs") {
    for (unsigned seed = 1; seed <= 60; ++seed) CHECK(run_beside_peer(seed) == "");
}

TEST_CASE("every instruction takes the T-states and has the length that the table gives it") {
    FlatMachine machine;
    machine.z80n = true;
    for (const z80::Instruction& instruction : z80::instructions()) {
        const z80::Encoding encoding = z80::encode(instruction, {0x10, 0x10, 0x10});
        CAPTURE(z80::to_text(z80::decode(encoding.view(), 0x8000)));
        unsigned least = 99;
        unsigned most = 0;
        bool fell_through = false;
        for (const unsigned flags : {0x00, 0xFF}) {
            for (const std::uint16_t count : {0x0001, 0x0100, 0x0202}) {
                std::copy_n(encoding.bytes.begin(), encoding.length, &machine.memory[0x8000]);
                machine.memory[0x5000] = 0;
                machine.cpu = {.a = 1,
                               .f = low_byte(flags),
                               .bc = count,
                               .de = 0x6000,
                               .hl = 0x5000,
                               .sp = 0x7000,
                               .pc = 0x8000};
                const unsigned tstates = machine.step();
                least = std::min(least, tstates);
                most = std::max(most, tstates);
                fell_through |= machine.cpu.pc == 0x8000 + instruction.length;
            }
        }
        CHECK(least == instruction.cost.tstates);
        CHECK(most == instruction.taken.tstates);
        const std::string_view name = z80::name(instruction.mnemonic);
        CHECK((fell_through || name[0] == 'j' || name.starts_with("ret") || name == "call" || name == "rst"));
    }
}

TEST_CASE("a run of prefixes ends, and holds interrupts off") {
    FlatMachine machine;
    machine.memory.fill(0xDD);
    CHECK(machine.step() == 4);
    CHECK(machine.cpu.after_ei);
}

}  // namespace vft::test
