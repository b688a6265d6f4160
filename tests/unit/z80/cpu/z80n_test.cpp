// Each Z80N instruction, against results worked out here.
#include <random>

#include "describe.hpp"
#include "flat_machine.hpp"
#include "support/support.hpp"

namespace vft::test {
namespace {

using z80::Registers;

FlatMachine loaded_with(const Bytes& after_ed, Registers start) {
    FlatMachine machine;
    machine.z80n = true;
    machine.memory[0x8000] = 0xED;
    std::copy(after_ed.begin(), after_ed.end(), &machine.memory[0x8001]);
    machine.cpu = start;
    machine.cpu.pc = 0x8000;
    return machine;
}

// From seeded random registers, the instruction must change just what `model` changes.
void check_model(const Bytes& after_ed, unsigned tstates, void (*model)(Registers&)) {
    std::mt19937 random(after_ed[0]);
    FlatMachine machine = loaded_with(after_ed, {});
    for (int turn = 0; turn < 300; ++turn) {
        Registers expected{.pc = 0x8000};
        expected.set_af(random());
        for (std::uint16_t* pair : {&expected.bc, &expected.de, &expected.hl}) *pair = random();
        machine.cpu = expected;
        model(expected);
        expected.pc += after_ed.size() + 1;
        expected.r = 2;
        REQUIRE(machine.step() == tstates);
        machine.cpu.wrote_flags = false;
        REQUIRE(describe(machine.cpu) == describe(expected));
    }
}

void shift_right(Registers& cpu, unsigned fill) {
    for (int place = 0; place < (cpu.bc >> 8 & 31); ++place) cpu.de = cpu.de / 2 + fill;
}

void add_a(Registers& cpu, std::uint16_t& pair) {
    pair += cpu.a;
    cpu.set_flag(z80::flag::carry, false);
}

unsigned screen_address(unsigned x, unsigned y) {
    return 0x4000 + y / 64 * 2048 + y % 8 * 256 + y % 64 / 8 * 32 + x / 8;
}

// Runs a block copy from 1 2 9 4 5 6 7 8 at $5000 to $6000, which holds $EE, with A = 9.
FlatMachine after_copy(std::uint8_t opcode, std::uint16_t from, std::uint16_t count) {
    FlatMachine machine = loaded_with({opcode}, {.a = 9, .bc = count, .de = 0x6000, .hl = from});
    const Bytes source = {1, 2, 9, 4, 5, 6, 7, 8};
    std::copy(source.begin(), source.end(), &machine.memory[0x5000]);
    std::fill_n(&machine.memory[0x6000], 16, 0xEE);
    while (machine.cpu.pc == 0x8000) machine.step();
    return machine;
}

Bytes copied(const FlatMachine& machine, std::size_t count) {
    return {&machine.memory[0x6000], &machine.memory[0x6000 + count]};
}

}  // namespace

TEST_CASE("swapnib, mirror, setae and test") {
    check_model({0x23}, 8, [](Registers& cpu) { cpu.a = cpu.a % 16 * 16 + cpu.a / 16; });
    check_model({0x24}, 8, [](Registers& cpu) {
        unsigned mirrored = 0;
        for (int bit = 0; bit < 8; ++bit) mirrored = mirrored * 2 + (cpu.a >> bit & 1);
        cpu.a = mirrored;
    });
    check_model({0x95}, 8, [](Registers& cpu) { cpu.a = 1 << (7 - cpu.de % 8); });
    check_model({0x27, 0x81}, 11, [](Registers& cpu) {
        const unsigned result = cpu.a & 0x81;
        cpu.f = result == 0 ? 0x54 : result == 1 ? 0x10 : result == 0x80 ? 0x90 : 0x94;
    });
}

TEST_CASE("bsla, bsra, bsrl, bsrf and brlc") {
    check_model({0x28}, 8, [](Registers& cpu) {
        for (int place = 0; place < (cpu.bc >> 8 & 31); ++place) cpu.de *= 2;
    });
    check_model({0x29}, 8, [](Registers& cpu) { shift_right(cpu, cpu.de & 0x8000); });
    check_model({0x2A}, 8, [](Registers& cpu) { shift_right(cpu, 0); });
    check_model({0x2B}, 8, [](Registers& cpu) { shift_right(cpu, 0x8000); });
    check_model({0x2C}, 8, [](Registers& cpu) {
        for (int place = 0; place < (cpu.bc >> 8 & 15); ++place) cpu.de = cpu.de * 2 + cpu.de / 0x8000;
    });
}

TEST_CASE("mul, and the additions to pairs") {
    check_model({0x30}, 8, [](Registers& cpu) { cpu.de = cpu.de / 256 * (cpu.de % 256); });
    check_model({0x31}, 8, [](Registers& cpu) { add_a(cpu, cpu.hl); });
    check_model({0x32}, 8, [](Registers& cpu) { add_a(cpu, cpu.de); });
    check_model({0x33}, 8, [](Registers& cpu) { add_a(cpu, cpu.bc); });
    check_model({0x34, 0x34, 0x92}, 16, [](Registers& cpu) { cpu.hl += 0x9234; });
    check_model({0x35, 0x34, 0x92}, 16, [](Registers& cpu) { cpu.de += 0x9234; });
    check_model({0x36, 0x34, 0x92}, 16, [](Registers& cpu) { cpu.bc += 0x9234; });
}

TEST_CASE("pixeldn wraps within 8K, and keeps the top three bits") {
    for (const auto& [from, to] : {std::pair{0x57FF, 0x581F}, {0x5FE3, 0x4003}, {0xFFFF, 0xE01F}}) {
        FlatMachine machine = loaded_with({0x93}, {.hl = static_cast<std::uint16_t>(from)});
        machine.step();
        CHECK(machine.cpu.hl == to);
    }
}

TEST_CASE("devices hear of reti, but not of retn or its aliases") {
    for (const std::uint8_t opcode : Bytes{0x45, 0x4D, 0x55, 0x5D, 0x6D, 0x7D}) {
        FlatMachine machine = loaded_with({opcode}, {});
        machine.step();
        CHECK(machine.retis == (opcode == 0x4D ? 1 : 0));
    }
}

TEST_CASE("pixelad and pixeldn on every row") {
    for (unsigned y = 0; y < 192; ++y) {
        const unsigned x = y * 37 % 256;
        FlatMachine machine = loaded_with({0x94, 0xED, 0x93}, {.de = make_word(y, x)});
        CHECK(machine.step() == 8);
        CHECK(machine.cpu.hl == screen_address(x, y));
        CHECK(machine.step() == 8);
        CHECK(machine.cpu.hl == screen_address(x, y + 1));
    }
}

TEST_CASE("push nn takes its high byte first") {
    FlatMachine machine = loaded_with({0x8A, 0x12, 0x34}, {.sp = 0x7000});
    CHECK(machine.step() == 23);
    CHECK(machine.cpu.sp == 0x6FFE);
    CHECK(word_at(machine.memory, 0x6FFE) == 0x1234);
}

TEST_CASE("nextreg, outinb and jp (c)") {
    FlatMachine machine = loaded_with({0x91, 0x57, 0x20, 0xED, 0x92, 0x07, 0xED, 0x90, 0xED, 0x98},
                                      {.a = 3, .bc = 0x125B, .hl = 0x8002});
    CHECK(machine.step() == 20);
    CHECK(machine.step() == 17);
    CHECK(machine.next_register_writes == FlatMachine::Transfers{{0x57, 0x20}, {0x07, 3}});
    CHECK(machine.step() == 16);
    CHECK(machine.port_writes == FlatMachine::Transfers{{0x125B, 0x57}});
    CHECK(machine.cpu.hl == 0x8003);
    CHECK(machine.cpu.bc == 0x125B);
    CHECK(machine.step() == 13);
    CHECK(machine.cpu.pc == 0x8000 + 64 * 0x12);
}

TEST_CASE("ldix and lddx skip a byte that equals A") {
    const FlatMachine up = after_copy(0xA4, 0x5001, 2);
    CHECK(copied(up, 2) == Bytes{2, 0xEE});
    CHECK((up.cpu.hl == 0x5002 && up.cpu.de == 0x6001 && up.cpu.bc == 1 && up.tstates == 16));
    CHECK((up.cpu.f & z80::flag::parity) != 0);
    const FlatMachine down = after_copy(0xAC, 0x5002, 1);
    CHECK(copied(down, 1) == Bytes{0xEE});
    CHECK((down.cpu.hl == 0x5001 && down.cpu.de == 0x6001 && down.cpu.bc == 0));
    CHECK((down.cpu.f & z80::flag::parity) == 0);
}

TEST_CASE("ldirx, lddrx and ldpirx") {
    CHECK(copied(after_copy(0xB4, 0x5000, 4), 5) == Bytes{1, 2, 0xEE, 4, 0xEE});
    CHECK(copied(after_copy(0xBC, 0x5003, 4), 5) == Bytes{4, 0xEE, 2, 1, 0xEE});
    const FlatMachine pattern = after_copy(0xB7, 0x5005, 10);
    CHECK(copied(pattern, 11) == Bytes{1, 2, 0xEE, 4, 5, 6, 7, 8, 1, 2, 0xEE});
    CHECK(pattern.cpu.hl == 0x5005);
    CHECK(pattern.tstates == 9 * 21 + 16);
}

TEST_CASE("ldws steps L and D alone") {
    FlatMachine machine = loaded_with({0xA5}, {.de = 0x7F10, .hl = 0x50FF});
    machine.memory[0x50FF] = 42;
    CHECK(machine.step() == 14);
    CHECK(machine.memory[0x7F10] == 42);
    CHECK((machine.cpu.hl == 0x5000 && machine.cpu.de == 0x8010));
    CHECK(machine.cpu.f == (z80::flag::sign | z80::flag::half | z80::flag::parity));
}

TEST_CASE("on a plain Z80 these opcodes do nothing") {
    FlatMachine machine = loaded_with({0x30}, {.de = 0x0203});
    machine.z80n = false;
    CHECK(machine.step() == 8);
    CHECK(machine.cpu.de == 0x0203);
}

}  // namespace vft::test
