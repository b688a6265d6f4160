// Keys, scripts, mouse, joystick, sound registers and the UART.
#include "rig.hpp"

namespace vft::test {
namespace {

// Prints each key, as a prompt does: it first forgets any that was pressed earlier.
constexpr std::string_view key_echo = R"(
again   ld a,($5C3B) : and $DF : ld ($5C3B),a
wait    bit 5,(iy+1) : jr z,wait
        ld a,($5C08) : rst $10 : jr again)";

Stop run_with_script(Rig& rig, std::string_view script, std::string_view source) {
    rig.next->input().play(machine::parse_input_script(script));
    return rig.run(source);
}

}  // namespace

TEST_CASE("typed keys are given one at a time, and then the machine says that it waits") {
    Rig rig;
    CHECK(run_with_script(rig, "aa£{{{65}{Enter}\r\n", key_echo).reason == StopReason::waits_for_key);
    CHECK(rig.output == "aa`{A\r\r");
    rig.next->input().type(as_bytes("z"));
    rig.next->input().type_first(as_bytes("xy"));
    CHECK(rig.next->input().keys_waiting() == 3);
    CHECK(rig.next->run().reason == StopReason::waits_for_key);
    CHECK(rig.output.ends_with("xyz"));
}

TEST_CASE("no key comes while interrupts are off") {
    Rig rig;
    CHECK(run_with_script(rig, "a", "di\n" + std::string(key_echo)).reason == StopReason::waits_for_key);
    CHECK(rig.output == "");
}

TEST_CASE("every way of waiting is recognised") {
    for (const std::string_view source :
         {"wait ld a,($5C08) : or a : jr z,wait", "wait ld a,$7F : in a,($FE) : rra : jr c,wait",
          "wait halt : inc de : ld a,$8F : rst $10 : ld a,8 : rst $10 : bit 5,(iy+1) : jr z,wait",
          " ld hl,tick : ld ($90FF),hl : ld a,$90 : ld i,a : im 2 : ld hl,$A000\nwait bit 5,(iy+1) : jr "
          "z,wait\ntick push af : inc (hl) : pop af : ei : reti"}) {
        CAPTURE(source);
        CHECK(Rig().run("\n" + std::string(source)).reason == StopReason::waits_for_key);
    }
}

TEST_CASE("looking for a key while working, or until a time, is not waiting") {
    Rig rig;
    rig.run("ld hl,$A000\nloop bit 5,(iy+1) : inc (hl) : jr nz,loop : ret");
    CHECK(rig.next->tstates() == 10 + 256 * 43 - 5 + 10);
    CHECK(
        rig.run("\nloop ld a,($5C78) : sub 100 : sbc a,a : bit 5,(iy+1) : or a : jr nz,loop : ret").reason ==
        StopReason::returned_to_basic);
    CHECK(rig.next->frames() == 100);
}

TEST_CASE("under IM 2, a loop that counts in a variable while it looks for a key is not waiting") {
    const Stop stop = Rig().run(R"(
        ld hl,tick : ld ($90FF),hl : ld a,$90 : ld i,a : im 2
loop    halt : ld hl,($A000) : inc hl : ld ($A000),hl : bit 1,h : jr nz,done
        ld hl,0 : xor a : bit 5,(iy+1) : jr loop
done    im 1 : ret
tick    push af : ld a,($A002) : inc a : ld ($A002),a : pop af : ei : reti)");
    CHECK(stop.reason == StopReason::returned_to_basic);
}

TEST_CASE("a program that reads only LAST_K gets every key") {
    Rig rig;
    run_with_script(rig, "abc",
                    "\nloop ld a,($5C08) : or a : jr z,loop : rst $10 : xor a : ld ($5C08),a : jr loop");
    CHECK(rig.output == "abc");
}

TEST_CASE("held keys show in the matrix at their frames, and repeat into LAST_K") {
    Rig rig;
    run_with_script(rig, "{frame 7}{press Q}", "ld bc,$FBFE\nloop in a,(c) : rra : jr c,loop : ret");
    CHECK(rig.next->frames() == 7);
    CHECK((rig.next->read_port(0xFEFE) & 31) == 30);
    CHECK((rig.next->read_port(0x7FFE) & 31) == 31);
    rig.restart();
    run_with_script(rig, "{hold * 43}{hold left}{break}", key_echo);
    CHECK(rig.output == "***\b ");
}

TEST_CASE("BREAK stays down until it has been seen") {
    Rig rig;
    rig.next->input().press_break();
    rig.run(
        "ld b,20\nloop halt : djnz loop : ld a,$7F : in a,($FE) : ld c,a : halt : halt : ld a,$7F : in "
        "a,($FE) : ld b,a : ret");
    CHECK((rig.next->registers().bc & 0x0101) == 0x0100);
}

TEST_CASE("mouse and joystick") {
    Rig rig;
    run_with_script(rig,
                    "{mouse 10 3}{buttons left}{wheel 1}{joystick up fire}{wait 2}{mouse -11 0}{buttons}",
                    "halt : ret");
    machine::Next& next = *rig.next;
    CHECK((next.read_port(0xFBDF) == 10 && next.read_port(0xFFDF) == 253 && next.read_port(0xFADF) == 0x1D));
    CHECK(next.read_port(0x1F) == 0x18);
    rig.run("halt : ret");
    CHECK((next.read_port(0xFBDF) == 255 && next.read_port(0xFADF) == 0x1F));
}

TEST_CASE("a mistake in a script is pointed at") {
    const auto problem = [](std::string_view script) {
        return error_of([&] { machine::parse_input_script(script); });
    };
    CHECK(contains(problem("ab{entre}"),
                   "--keys:1:4: error: 'entre' means nothing here; did you mean 'enter'?"));
    CHECK(contains(problem("{wait"), "has no }"));
    CHECK(contains(problem("{wait}"), "a number is missing"));
    CHECK(contains(problem("a\n{mouse 1 200}"), "2:10: error: a number from -127 to 127"));
    CHECK(contains(problem("{up up}"), "too many"));
    CHECK(contains(problem("é"), "no key for 'é'"));
}

TEST_CASE("three AY chips keep their registers") {
    Rig rig;
    const auto set = [&](std::uint8_t chip, std::uint8_t number, std::uint8_t value) {
        rig.next->write_port(0xFFFD, chip);
        rig.next->write_port(0xFFFD, number);
        rig.next->write_port(0xBFFD, value);
    };
    set(0xFF, 0, 0x12);
    set(0xFD, 1, 0xFF);
    CHECK(rig.next->ay_registers(0)[0] == 0x12);
    CHECK(rig.next->ay_registers(2)[1] == 0x0F);
    CHECK(rig.next->read_port(0xFFFD) == 0x0F);
}

TEST_CASE("the UART talks to the program that is named") {
    machine::NextOptions options;
    options.uart_command = {"sh"};
    Rig rig(options);
    rig.run(R"asm(
        ld hl,line : ld bc,$133B : ld d,14
send    outinb : dec d : jr nz,send
wait    ld b,$13 : in a,(c) : rra : jr nc,wait
        inc b : in a,(c) : cp 10 : ret z : rst $10 : jr wait
line    db "echo $((6*7))",10)asm");
    CHECK(rig.output == "42");
    CHECK((Rig().next->read_port(0x133B) & 3) == 0);
    options.uart_command = {(rig.user / "absent").string()};
    CHECK(contains(error_of([&] { machine::make_next(options); }), "cannot start"));
}

}  // namespace vft::test
