// The run loop, interrupts, and what the machine refuses.
#include "machine/models/zx48.hpp"
#include "rig.hpp"

namespace vft::test {

TEST_CASE("USR returns BC, and firmware calls cost only their RST") {
    Rig rig;
    const Stop stop = rig.run("ld a,'x' : rst $10 : ld bc,7 : ret");
    CHECK(stop.reason == StopReason::returned_to_basic);
    CHECK(stop.message == "");
    CHECK(rig.next->registers().bc == 7);
    CHECK(rig.next->tstates() == 7 + 11 + 10 + 10);
    CHECK(rig.output == "x");
    CHECK(rig.next->run().reason == StopReason::returned_to_basic);
}

TEST_CASE("the IM 1 interrupt counts frames, costs nothing and uses the stack") {
    Rig rig;
    rig.run("ld bc,0\nloop dec bc : ld a,b : or c : jp nz,loop : ret");
    CHECK(rig.next->tstates() == 10 + 65536 * 24 + 10);
    CHECK(rig.next->peek(0x5C78) == 65536 * 24 / 70908);
    CHECK(rig.next->peek(rig.next->registers().sp - 10) != 0);
}

TEST_CASE("a frame has eight times the T-states at 28 MHz") {
    Rig rig;
    rig.run("nextreg 7,3 : halt : ret");
    const std::uint64_t start = rig.next->tstates();
    rig.run("halt : ret");
    CHECK(rig.next->tstates() - start == 8 * 70908);
    CHECK(rig.next->next_register(7) == 0x33);
}

TEST_CASE("an IM 2 handler runs once a frame, unless the interrupt is turned off") {
    const std::string source = R"(
        ld hl,handler : ld ($90FF),hl : ld a,$90 : ld i,a : im 2 : ld bc,0
        ld d,5
wait    halt : dec d : jr nz,wait
        im 1 : ret
handler inc bc : rst $38 : reti)";
    Rig rig;
    rig.run(source);
    CHECK(rig.next->registers().bc == 5);
    CHECK(rig.next->peek(0x5C78) == 5);
    rig.next->set_frame_interrupt(false);
    CHECK(rig.run(source).reason == StopReason::returned_to_basic);
    CHECK(rig.next->registers().bc == 0);
}

TEST_CASE("an interrupt that falls while they are off is lost") {
    Rig rig;
    rig.run("di : ld bc,4000\nloop dec bc : ld a,b : or c : jr nz,loop : ei : nop : ret");
    CHECK(rig.next->frames() == 1);
    CHECK(rig.next->peek(0x5C78) == 0);
}

TEST_CASE("breakpoints, limits, steps and the observer") {
    Rig rig;
    machine::Next& next = *rig.next;
    next.firmware().start_code(code_address, assembled("ld b,3\nloop nop : djnz loop : ret"));
    next.set_breakpoint(0x8002);
    CHECK(next.run().reason == StopReason::breakpoint);
    CHECK(next.tstates() == 7);
    CHECK(next.run(7).reason == StopReason::limit);
    CHECK(next.run().reason == StopReason::breakpoint);
    CHECK(next.tstates() == 7 + 4 + 13);
    next.set_breakpoint(0x8002, false);
    CHECK(next.step().reason == StopReason::limit);
    CHECK(next.registers().pc == 0x8003);

    std::string seen;
    next.observe([&](std::uint16_t address, unsigned tstates, const Registers&) {
        seen += fmt::format("{:x}:{} ", address, tstates);
    });
    CHECK(next.run().reason == StopReason::returned_to_basic);
    CHECK(seen == "8003:13 8002:4 8003:8 8005:10 ");
}

TEST_CASE("paging by register, by port and through Layer 2's window") {
    Rig rig;
    rig.run(R"(
        nextreg $57,18 : ld a,1 : ld ($E000),a
        ld bc,$243B : ld a,$57 : out (c),a : inc b : in a,(c) : ld ($E001),a
        ld bc,$7FFD : ld a,$13 : out (c),a : ld ($C000),a
        ld bc,$123B : ld a,$41 : out (c),a : ld ($0005),a
        xor a : out (c),a : ld ($0006),a : ret)");
    CHECK(rig.next->page(18)[0] == 1);
    CHECK(rig.next->page(18)[1] == 18);
    CHECK(rig.next->page(6)[0] == 0x13);
    CHECK(rig.next->page_in_slot(7) == 7);
    CHECK(rig.next->page(20)[5] == 0x41);
    CHECK(rig.next->firmware().lapses().empty());
}

TEST_CASE("what would crash a real machine is a fault that says why") {
    const std::vector<std::pair<std::string_view, std::string_view>> cases = {
        {"jp 0", "resets the machine"},
        {"di : halt", "HALT at $8001 with interrupts off"},
        {"ld iy,0 : rst $10", "IY to be $5C3A"},
        {"nextreg $52,0 : rst $10", "MMU2"},
        {"ld sp,$2000 : jp $1601", "stack in RAM"},
        {"exx : ld hl,0 : exx : ret", "HL' to be $2758"},
        {"rst 8 : db $31", "code $31"},
        {"rst 8 : db $8D", "outside a dot command"},
        {"ld c,0 : ld de,$01D5 : rst 8 : db $94", "C to be 7"},
        {"ld sp,$5C00 : ld c,7 : rst 8 : db $94", "system's own stack"},
        {"exx : ld hl,$C000 : exx : ld c,7 : ld de,$01B1 : rst 8 : db $94", "only $4000 to $BFE0"},
    };
    for (const auto& each : cases) {
        CAPTURE(each.first);
        const Stop stop = Rig().run(each.first);
        CHECK(stop.reason == StopReason::fault);
        CHECK(contains(stop.message, each.second));
    }
}

TEST_CASE("a lapse is noted, and is a fault only for the pedantic") {
    const std::vector<std::pair<std::string_view, std::string_view>> cases = {
        {"nextreg $57,$22 : ld ($E000),a : ret", "page $22"},
        {"ld iy,0 : halt : ld iy,$5C3A : ret", "IY"},
        {"ld a,200 : rst 8 : db $9B : ret", "handle 200"},
        {"di : ret", "interrupts off"},
        {"ld b,50\nloop ld a,13 : rst $10 : djnz loop : ret", "scroll?"},
    };
    for (const auto& each : cases) {
        CAPTURE(each.first);
        Rig rig;
        CHECK(rig.run(each.first).reason == StopReason::returned_to_basic);
        REQUIRE(rig.next->firmware().lapses().size() == 1);
        CHECK(contains(rig.next->firmware().lapses()[0], each.second));
        rig.options.pedantic = true;
        rig.restart();
        CHECK(rig.run(each.first).reason == StopReason::fault);
    }
}

TEST_CASE("a 48K refuses Z80N instructions and esxDOS calls, and its ROM cannot be written") {
    const auto zx48 = machine::make_zx48({});
    CHECK(run_source(*zx48, "nop : mul").message.starts_with("'mul d,e' at $8001 is a Z80N instruction"));
    CHECK(run_source(*zx48, "rst 8 : db $9A").reason == StopReason::fault);
    run_source(*zx48, "ld hl,$100 : ld c,(hl) : inc (hl) : ld b,(hl) : ret");
    CHECK(high_byte(zx48->registers().bc) == low_byte(zx48->registers().bc));
}

TEST_CASE("a report goes to BASIC, or to the handler that ERR_SP names") {
    Rig rig;
    CHECK(rig.run("ld a,9 : call $1601").message == "O Invalid stream");
    const Stop caught = rig.run(
        "ld hl,caught : push hl : ld ($5C3D),sp : push hl : rst 8 : db 5\ncaught ld c,(iy+0) : ld b,0 : ret");
    CHECK(caught.message == "");
    CHECK(rig.next->registers().bc == 5);
}

TEST_CASE("without a ROM only its own code is missing") {
    machine::NextOptions options;
    options.without_rom = true;
    Rig rig(options);
    CHECK(rig.run("call $0DAF : ld a,2 : call $1601 : ld a,'k' : rst $10 : halt : ret").message == "");
    CHECK(rig.next->firmware().screen_text()[0] == "k");
    CHECK(contains(rig.run("rst $28").message, "needs ROM code at $0028"));

    write_file(rig.user / "short.rom", "abc");
    CHECK(contains(error_of([&] { machine::make_zx48({.rom = rig.user / "short.rom"}); }), "16384"));
}

TEST_CASE("the ROM's calculator works") {
    Rig rig;
    REQUIRE_MESSAGE(rig.next->peek(0) != 0xFF, "no ROM is installed: scripts/test installs opense-basic");
    // Stack 300 and 7, multiply, and take the result into BC.
    CHECK(rig.run("ld bc,300 : call $2D2B : ld bc,7 : call $2D2B : rst $28 : db 4,$38 : call $2DA2 : exx : "
                  "ld hl,$2758 : exx : ret")
              .message == "");
    CHECK(rig.next->registers().bc == 2100);
}

TEST_CASE("the ROM's flashing cursor is printed as a character") {
    Rig rig;
    CHECK(rig.run("ld a,'_' : call $18C1 : ret").message == "");
    CHECK(rig.output == "_");
}

}  // namespace vft::test
