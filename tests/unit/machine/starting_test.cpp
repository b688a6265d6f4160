// BASIC loaders, dot commands, .nex files and tapes.
#include "machine/models/zx48.hpp"
#include "media/basic/basic.hpp"
#include "media/containers/nex.hpp"
#include "media/containers/plus3.hpp"
#include "media/containers/tap.hpp"
#include "rig.hpp"

namespace vft::test {
namespace {

void save_basic(const fs::path& path, const std::string& text) {
    write_file(path, media::with_plus3_header(
                         media::tokenise_basic(SourceFile("test", text), media::BasicDialect::next)));
}

Stop run_dot(Rig& rig, std::string_view source, std::string_view arguments = "", std::string_view tail = "") {
    Bytes command = assembled(source, 0x2000);
    command.resize(0x2000);
    append(command, as_bytes(tail));
    rig.next->start_dot(command, "cmd", arguments);
    return rig.next->run(rig.next->tstates() + long_enough);
}

}  // namespace

TEST_CASE("a loader is followed through its chain, and RUN enters again") {
    Rig rig;
    write_file(rig.image / "kernel.bin", assembled("ld bc,1 : ret : ld bc,2 : ret", 25446));
    write_file(rig.image / "heap.bin", "heap");
    write_file(rig.user / "kernel.bin", "not the image's");
    save_basic(rig.image / "first.bas", R"(#autostart 10
10 CLEAR 25087: LET org=25000+446: LET f$="kernel"+".bin"
20 .cd "C:/tools/vForth"
30 PRINT '"Loading ";f$: LOAD "heap.bin" BANK 16: LOAD f$ CODE org
40 ON ERROR GO TO 60
50 LOAD "absent"
60 ON ERROR
70 PAUSE 9: LOAD "second.bas"
)");
    save_basic(rig.image / "second.bas", R"(#autostart 20
10 PROC go(25450): STOP
20 PROC go(25446): STOP
30 DEFPROC go(a)
40 RUN AT 3: LAYER 1,2: CLS: OPEN #13,"o>out.txt"
50 LET r=USR a: CLOSE #13: POKE 40000,r+10
60 ENDPROC
)");
    machine::Next& next = *rig.next;
    next.start_basic("first.bas");
    CHECK(next.registers().pc == 25446);
    CHECK(next.registers().sp < 25087);
    CHECK(next.page(0x20)[0] == 'h');
    CHECK(next.reserved_pages() == std::vector{0x20, 0x21});
    CHECK((next.layer() == 9 && next.next_register(7) == 0x33 && next.page_in_slot(3) == 0x11));
    CHECK(rig.output == "");
    CHECK(next.run().reason == StopReason::returned_to_basic);
    CHECK_FALSE(next.firmware().continue_basic());
    CHECK(next.peek(40000) == 11);
    CHECK(fs::exists(rig.user / "out.txt"));
    REQUIRE(next.firmware().run_basic());
    next.run();
    CHECK(next.registers().bc == 2);
}

TEST_CASE("BASIC's loops, data, conditions and expressions") {
    Rig rig;
    save_basic(rig.image / "a.bas", R"(10 FOR i=0 TO 2: READ n: POKE 40000+i,n: NEXT i
20 DATA 2+3*4,VAL "7-2": REM : DATA 99
30 DATA CODE "A"-INT (7/2)+LEN STR$ 100
40 IF PEEK 40000=14 AND NOT 0 THEN GO SUB 70
50 IF "a">"b" THEN STOP
60 RANDOMIZE USR (BIN 101*t)
70 LET t=-2^3*-1000: RETURN
)");
    rig.next->start_basic("a.bas");
    CHECK(rig.next->read(40000, 3) == Bytes{14, 5, 65});
    CHECK(rig.next->registers().pc == 40000);
}

TEST_CASE("a loader that cannot be followed names its line and the cause") {
    const std::vector<std::pair<std::string, std::string_view>> cases = {
        {"10 LOAD \"none\" CODE 30000", "cannot load 'none'"},
        {"10 PRINT x", "a.bas: error: line 10: 2 Variable not found"},
        {"20 INPUT x", "line 20: the simulator's BASIC does not have INPUT"},
        {"10 GO TO 10", "for ever"},
        {"10 CLEAR 100", "RAMTOP no good"},
        {"10 STOP", "without calling USR"},
    };
    for (const auto& each : cases) {
        Rig rig;
        save_basic(rig.image / "a.bas", each.first);
        CHECK(contains(error_of([&] { rig.next->start_basic("a.bas"); }), each.second));
    }
}

TEST_CASE("a dot command gets its arguments, its own file and the ROM") {
    Rig rig;
    const Stop stop = run_dot(rig, R"(
echo    ld a,(hl) : inc hl : push af : rst $10 : pop af : cp 13 : jr nz,echo
        rst 8 : db $8D
        ld hl,$9000 : ld bc,9 : rst 8 : db $9D
        ld a,2 : rst $18 : dw $1601
        halt : or a : ret)",
                              "a \"b\"", "tail");
    CHECK((stop.reason == StopReason::returned_to_basic && stop.message.empty()));
    CHECK(rig.output == "a \"b\"\r");
    CHECK(rig.next->read(0x9000, 4) == to_bytes("tail"));
    CHECK_FALSE(rig.next->files().open_file(1));
    CHECK(rig.next->firmware().lapses().empty());
    CHECK(run_dot(rig, "ld a,h : or l : add a,5 : scf : ret").message == "esxDOS error 5");
    CHECK(run_dot(rig, "ld (iy+0),5 : or a : ret").message == "6 Number too big");
    CHECK(run_dot(rig, "or a : ret").message == "");
    CHECK(run_dot(rig, "ld hl,text : xor a : scf : ret\ntext db 'N','o'+128").message == "No");
}

TEST_CASE("a dot command can leave by RST $20 and come back through port $E3") {
    Rig rig;
    rig.next->write(
        0x9000,
        assembled("ld a,'x' : rst $10 : ld a,e : out ($E3),a : ld a,($2000) : ld c,a : or a : ret", 0x9000));
    const Stop stop = run_dot(rig, "in a,($E3) : ld e,a : ld hl,$9000 : rst $20");
    CHECK((stop.reason == StopReason::returned_to_basic && stop.message.empty()));
    CHECK(low_byte(rig.next->registers().bc) == 0xDB);
}

TEST_CASE("a dot command is held to its rules") {
    Rig rig;
    CHECK(contains(run_dot(rig, "call $1601").message, "DivMMC"));
    CHECK(contains(run_dot(rig, "ld a,$80 : rst $10").message, "$80"));
    rig.next->write(0x9000, assembled("rst 8 : db $88 : ret", 0x9000));
    CHECK(contains(run_dot(rig, "rst $18 : dw $9000").message, "RST $18 cannot return"));
    CHECK(run_dot(rig,
                  "ld hl,caught : rst 8 : db $95 : ld a,9 : rst $18 : dw $1601\ncaught rst $10 : di : halt")
              .reason == StopReason::fault);
    CHECK(rig.output == "\x17");
    rig.restart();
    run_dot(rig, "nextreg $56,18 : exx : ld hl,1 : exx : ld c,7 : ld de,$01BD : rst 8 : db $94 : or a : ret");
    CHECK(rig.next->firmware().lapses().size() == 2);
}

TEST_CASE("a .nex starts with its banks, at 28 MHz and with interrupts off") {
    media::Nex nex;
    nex.pc = code_address;
    nex.sp = 0xBFF0;
    nex.entry_bank = 16;
    nex.file_handle = 1;
    nex.banks[2] = assembled(
        "ld a,c : ld ix,$C001 : ld bc,1 : rst 8 : db $9D : ld a,($C000) : rst $10 : ld a,($C001) : rst $10 : "
        "halt");
    nex.banks[16] = {'n'};
    nex.appended = {'x'};
    Rig rig;
    rig.next->start_nex(media::write_nex(nex), "a.nex");
    CHECK(rig.next->next_register(7) == 0x33);
    CHECK(contains(rig.next->run().message, "interrupts off"));
    CHECK(rig.output == "nx");
    CHECK(rig.next->firmware().lapses().empty());
}

TEST_CASE("a reset by Next register 2 is an ordinary end") {
    const Stop stop = Rig().run("nextreg 2,1 : di : halt");
    CHECK((stop.reason == StopReason::returned_to_basic && stop.message.empty()));
}

TEST_CASE("a tape's loader loads its code; a tape of code alone starts at it") {
    const media::File code{"code", media::FileType::code, assembled("ld bc,0 : ret : ld bc,9 : ret"),
                           code_address};
    Bytes tape;
    media::append_tape_file(
        tape,
        media::tokenise_basic(SourceFile(
            "test", "#autostart 10\n10 BORDER 1: CLEAR VAL \"32767\": LOAD \"\" CODE: PRINT USR 32772")));
    CHECK(contains(error_of([&] { machine::start_tape({}, tape, "a.tap"); }), "a.tap: error: the tape ends"));
    media::append_tape_file(tape, code);
    const auto zx48 = machine::start_tape({}, tape, "a.tap");
    zx48->run();
    CHECK(zx48->registers().bc == 9);
    CHECK(zx48->picture().dot(0, 0) == 0x0000B6);

    Bytes bare;
    media::append_tape_file(bare, code);
    CHECK(machine::start_tape({}, bare, "a.tap")->registers().pc == code_address);
    bare[bare.size() - 2] ^= 1;
    CHECK(contains(error_of([&] { machine::start_tape({}, bare, "a.tap"); }), "'code' does not load"));
}

}  // namespace vft::test
