// Contention and wait states. The figures at 28 MHz were measured by simulating the Next's VHDL.
#include "machine/hardware/waits.hpp"

#include "machine/models/zx48.hpp"
#include "unit/machine/rig.hpp"
#include "z80/isa/disassembler.hpp"

namespace vft::test {
namespace {

using machine::Waits;

std::unique_ptr<machine::Next> next_with_waits(std::uint8_t speed, bool waits = true) {
    auto next = machine::make_next({{.waits = waits}});
    next->set_next_register(7, speed);
    next->set_frame_interrupt(false);
    return next;
}

std::uint64_t time_of(machine::Machine& machine, const Bytes& code, std::uint16_t hl = 0xA000) {
    machine.firmware().start_code(code_address, code);
    Registers& cpu = machine.registers();
    cpu = {.a = 0x7F,
           .bc = 0x0202,
           .de = 0xA100,
           .hl = hl,
           .ix = 0xA000,
           .iy = 0xA000,
           .sp = 0xB000,
           .pc = cpu.pc};
    const std::uint64_t start = machine.tstates();
    machine.step();
    return machine.tstates() - start;
}

std::string delays_from(const Waits& waits, std::uint16_t address, std::uint64_t start) {
    std::string digits;
    for (std::uint64_t now = start; now < start + 12; ++now)
        digits += std::to_string(waits.read(address, now));
    return digits;
}

std::string contended_banks(Waits::Timing timing) {
    Waits waits;
    waits.set_timing(timing, 1000);
    std::string banks;
    for (int bank = 0; bank < 16; ++bank) {
        waits.map(7, 2 * bank + 1, false);
        if (waits.write(0xE000, 1000) > 0) banks += std::to_string(bank);
    }
    return banks;
}

}  // namespace

TEST_CASE("at 28 MHz each instruction takes what the VHDL's does") {
    struct Row {
        std::string_view source;
        unsigned nominal, with_waits;
    };
    // clang-format off
    const std::vector<Row> table{
        {"nop", 4, 5},          {"ld a,(ix+1)", 19, 23},  {"swapnib", 8, 10},       {"mul d,e", 8, 10},
        {"ld a,(hl)", 7, 9},    {"ld (ix+1),a", 19, 22},  {"test 1", 11, 14},       {"pixeldn", 8, 10},
        {"ld (hl),a", 7, 8},    {"bit 1,(ix+1)", 20, 25}, {"add hl,1", 16, 20},     {"ldi", 16, 19},
        {"inc hl", 6, 7},       {"jr $", 12, 14},         {"push 1", 23, 28},       {"ldix", 16, 19},
        {"add hl,de", 11, 12},  {"jp $", 10, 13},         {"nextreg $7F,1", 20, 26}, {"lddx", 16, 19},
        {"push hl", 11, 12},    {"call $", 17, 20},       {"nextreg $7F,a", 17, 22}, {"ldirx", 21, 24},
        {"pop hl", 10, 13},     {"in a,(c)", 12, 14},     {"out (c),a", 12, 14},    {"outinb", 16, 19},
        {"ex (sp),hl", 19, 22}, {"ldir", 21, 24},         {"ldws", 14, 17},         {"ldpirx", 21, 24},
        {"ld hl,($A000)", 16, 21}, {"djnz $", 13, 15},    {"jp (c)", 13, 15}};
    // clang-format on
    for (const Row& row : table) {
        CAPTURE(row.source);
        const Bytes code = assembled(fmt::format("opt --zxnext\n {}", row.source));
        CHECK(time_of(*next_with_waits(3), code) == row.with_waits);
        CHECK(time_of(*next_with_waits(3, false), code) == row.nominal);
        CHECK(time_of(*next_with_waits(2), code) == row.nominal);
        CHECK(time_of(*next_with_waits(1), code) == row.nominal);
    }
}

TEST_CASE("at 28 MHz every opcode waits once for each read that the instruction table gives it") {
    const auto next = next_with_waits(3);
    for (Bytes code : {Bytes{}, {0xCB}, {0xED}, {0xDD}, {0xFD}, {0xDD, 0xCB, 1}}) {
        const std::size_t place = code.size();
        code.resize(4, 0x7F);
        for (unsigned opcode = 0; opcode < 256; ++opcode) {
            code[place] = low_byte(opcode);
            const z80::Decoded decoded = z80::decode(code, code_address, true);
            if (z80::to_text(decoded).starts_with("db ")) continue;  // no instruction
            CAPTURE(z80::to_text(decoded));
            const std::uint64_t measured = time_of(*next, code);
            const bool went_on = next->registers().pc == code_address + decoded.encoding.length;
            const z80::Cost cost = went_on ? decoded.cost : decoded.taken;
            CHECK(measured == cost.tstates + cost.reads);
        }
    }
}

TEST_CASE("at 28 MHz only page 14 and missing pages are read without a wait") {
    const auto next = next_with_waits(3);
    const Bytes load = assembled("ld a,(hl)");
    for (const auto& [page, tstates] : {std::pair{10, 9}, {11, 9}, {14, 8}, {15, 9}, {223, 9}, {224, 8}}) {
        next->set_next_register(0x57, page);
        CHECK(time_of(*next, load, 0xE000) == tstates);
    }
    CHECK(time_of(*next, load, 0x0100) == 9);
    next->set_next_register(0x50, 14);
    CHECK(time_of(*next, load, 0x0100) == 8);
    next->set_next_register(0x12, 7);
    next->write_port(0x123B, 4);  // Layer 2 shows page 14 there too
    CHECK(time_of(*next, load, 0x0100) == 9);
}

TEST_CASE("the ULA holds the CPU up only while it draws the paper") {
    Waits waits;
    CHECK(delays_from(waits, 0x4000, 14333) == "006543210065");
    CHECK(delays_from(waits, 0x7FFF, 14335 + 120) == "654321000000");
    CHECK(delays_from(waits, 0x4000, 14333 + 191 * 224) == "006543210065");
    CHECK(delays_from(waits, 0x4000, 14333 + 192 * 224) == "000000000000");
    CHECK(delays_from(waits, 0x3FFF, 14333) == "000000000000");
    CHECK(delays_from(waits, 0x8000, 14333) == "000000000000");
    waits.begin_frame(1'000'000);
    waits.set_timing(Waits::Timing::zx128, 14362);
    CHECK(delays_from(waits, 0x4000, 1'014'359 + 228) == "006543210065");
    waits.set_timing(Waits::Timing::plus3, 14363);
    CHECK(delays_from(waits, 0x4000, 1'014'359) == "001076543210");
    CHECK(waits.idle(0x4000, 5, 1'014'363) == 0);
    CHECK(waits.port(0x40FE, 1'014'363) == 0);
}

TEST_CASE("each timing has its own contended banks") {
    CHECK(contended_banks(Waits::Timing::zx48) == "5");
    CHECK(contended_banks(Waits::Timing::zx128) == "1357");
    CHECK(contended_banks(Waits::Timing::plus3) == "4567");
    CHECK(contended_banks(Waits::Timing::pentagon) == "");
}

TEST_CASE("internal T-states, ports and interrupts are held up one wait after another") {
    Waits waits;
    waits.counted = true;
    CHECK(waits.idle(0x4000, 5, 14335) == 6 + 0 + 6 + 0 + 6);
    CHECK(waits.port(0x00FF, 14335) == 0);
    CHECK(waits.port(0x00FE, 14335) == 5);
    CHECK(waits.port(0x40FE, 14335) == 6 + 0);
    CHECK(waits.port(0x40FF, 14335) == 6 + 0 + 6 + 0);
    CHECK(waits.interrupt(14335 - 7, 0x6000, 0x80FF) == 6 + 5);
    waits.set_speed(3, true);
    CHECK(waits.interrupt(14335, 0x6000, 0x80FF) == 2);
    CHECK(waits.interrupt(14335, 0x6000, std::nullopt) == 0);
}

TEST_CASE("a Next at 3.5 MHz with contention on is as slow as a 48K") {
    const auto tstates_of = [](machine::Machine& machine, std::string_view start) {
        machine.firmware().start_code(code_address, assembled(fmt::format(R"(opt --zxnext
            {}
            ld bc,$3000 : ld hl,$4000 : ld de,$4000 : halt : halt
            ldir
            ret)",
                                                                          start)));
        while (machine.peek(machine.registers().pc) != 0xED ||
               machine.peek(machine.registers().pc + 1) != 0xB0 || machine.registers().halted)
            machine.step();
        const std::uint64_t before = machine.tstates();
        machine.run();
        return machine.tstates() - before;
    };
    const std::uint64_t nominal = tstates_of(*machine::make_zx48({}), "");
    const std::uint64_t slowed = tstates_of(*machine::make_zx48({.waits = true}), "");
    CHECK(slowed > nominal * 5 / 4);
    CHECK(tstates_of(*machine::make_next({{.waits = true}}), "nextreg 3,$90 : nextreg 8,0") == slowed);
    CHECK(tstates_of(*machine::make_next({{.waits = true}}), "nextreg 3,$90 : nextreg 8,$40") == nominal);
}

}  // namespace vft::test
