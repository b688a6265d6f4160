// The simulated Interface 1 and GDOS, where they are as unforgiving as the real ones.
#include "assembler/assembler.hpp"
#include "machine/models/drives.hpp"
#include "media/blocks/block_store.hpp"
#include "support/support.hpp"

using namespace vft;
using namespace vft::machine;
using namespace vft::test;

namespace {

constexpr std::uint16_t program_start = 0x8000;
constexpr std::uint16_t results = 0x9000;
constexpr std::uint16_t prog_variable = 0x5C53;

const std::string open_blocks =
    " ld hl,1\n ld ($5CD6),hl\n ld hl,7\n ld ($5CDA),hl\n ld hl,name\n ld ($5CDC),hl\n rst 8\n db $22\n";

// Runs the code as far as its end, unless something stops it first.
Stop run_hooks(DriveMachine& machine, const std::string& code) {
    const Bytes program = assembler::assemble_text(
        " org $8000\n jr start\nfinish: nop\nname: db \"!Blocks\"\nstart:\n" + code + "\n jp finish\n");
    machine.firmware().start_code(program_start, program);
    machine.set_breakpoint(program_start + 2);
    return machine.run(machine.tstates() + 1'000'000);
}

std::unique_ptr<DriveMachine> with_cartridge() {
    auto machine = make_microdrive({.without_rom = true});
    media::Screens screens{32};
    screens.set_screen(2, {"second"});
    machine->insert(1, std::make_unique<media::Cartridge>(media::make_block_cartridge(screens, 0)));
    return machine;
}

}  // namespace

TEST_CASE("opening a file moves BASIC up by a channel and a map, and removing the channel moves it back") {
    const auto machine = with_cartridge();
    const std::uint16_t before = machine->peek_word(prog_variable);
    REQUIRE(run_hooks(*machine, open_blocks + " rst 8\n db $25\n").reason == StopReason::breakpoint);
    CHECK(machine->peek_word(prog_variable) == before + 595 + 32);
    CHECK(machine->registers().ix == machine->peek_word(prog_variable) - 596);
    CHECK(as_text(machine->read(machine->registers().ix + 82, 6)) == "second");
    CHECK(!machine->registers().iff1);
    run_hooks(*machine, " rst 8\n db $2C\n");
    CHECK(machine->peek_word(prog_variable) == before);
}

TEST_CASE("an Interface 1 error goes to BASIC unless FLAGS3 asks for ERR_SP") {
    const std::string redirect = " ld hl,finish\n push hl\n ld ($5C3D),sp\n";
    const std::string start_empty_drive = " ld a,2\n rst 8\n db $21\n halt\n";
    CHECK(run_hooks(*with_cartridge(), redirect + start_empty_drive).message == "Microdrive not present");
    const auto machine = with_cartridge();
    CHECK(run_hooks(*machine, redirect + " set 2,(iy+$7C)\n" + start_empty_drive).reason ==
          StopReason::breakpoint);
    CHECK(machine->peek(0x5CB6) == 0);
}

TEST_CASE("a report of the ROM removes the channel, even if the program traps it") {
    const auto machine = with_cartridge();
    const std::uint16_t before = machine->peek_word(prog_variable);
    const std::string trapped_report = " ld hl,finish\n push hl\n ld ($5C3D),sp\n rst 8\n db 5\n";
    CHECK(run_hooks(*machine, open_blocks + trapped_report).reason == StopReason::breakpoint);
    CHECK(machine->peek_word(prog_variable) == before);
}

TEST_CASE("rewriting a sector by its number fails, as with the first ROM on a long cartridge") {
    const std::string rewrite = " ld a,(ix+41)\n ld (ix+13),a\n rst 8\n db $2A\n";
    CHECK(run_hooks(*with_cartridge(), open_blocks + rewrite).message == "File not found");
}

TEST_CASE("a record goes only where the map shows room") {
    CHECK(run_hooks(*with_cartridge(), open_blocks + " rst 8\n db $26\n").message == "Microdrive full");
}

TEST_CASE("a channel that would overwrite the program above RAMTOP is a crash") {
    const Stop stop = run_hooks(*with_cartridge(), " ld hl,$5E00\n ld ($5CB2),hl\n" + open_blocks);
    CHECK(stop.reason == StopReason::fault);
    CHECK(contains(stop.message, "RAMTOP"));
}

TEST_CASE("GDOS returns its errors in A, and reads a file with its header") {
    const auto machine = make_disciple({.without_rom = true});
    auto disk = std::make_unique<media::Disk>();
    disk->add({"!BLOCKS", media::FileType::code, {7, 8}});
    machine->insert(1, std::move(disk));
    const auto error_of_sector = [&](const std::string& registers, const std::string& hook) {
        run_hooks(*machine, " ld ix,$9000\n" + registers + "\n rst 8\n db " + hook);
        return (machine->registers().f & 1) != 0 ? machine->registers().a : -1;
    };
    CHECK(error_of_sector(" ld a,1\n ld de,$0401", "$44") == -1);
    CHECK(machine->registers().ix == results + 512);
    CHECK(error_of_sector(" ld a,1\n ld de,$040B", "$44") == 4);
    CHECK(error_of_sector(" ld a,2\n ld de,$0401", "$44") == 6);
    CHECK(error_of_sector(" ld a,3\n ld de,$0401", "$44") == 22);
    machine->set_write_protected(1, true);
    CHECK(error_of_sector(" ld a,1\n ld de,$0401", "$45") == 23);

    run_hooks(*machine,
              " ld ix,file\n rst 8\n db $3B\n ld de,$9000\n ld bc,10\n rst 8\n db $3D\n rst 8\n db $3C\n jp "
              "finish\n"
              "file: db 1,0,0,\"d\",4,\"!bl?c*    \"");
    CHECK(machine->peek(results + 9) == 7);
    CHECK(machine->registers().a == 8);
}

TEST_CASE("the two disk drives share one count of tracks") {
    const auto machine = make_disciple({.without_rom = true});
    for (const int drive : {1, 2}) machine->insert(drive, std::make_unique<media::Disk>());
    const auto read = [](int drive, int track) {
        return " ld ix,$9000\n ld a," + std::to_string(drive) + "\n ld d," + std::to_string(track) +
               "\n ld e,1\n rst 8\n db $44\n";
    };
    run_hooks(*machine, read(2, 20) + read(1, 0) + read(2, 70));
    CHECK((machine->registers().f & 1) == 1);
    CHECK(machine->registers().a == 5);
    run_hooks(*machine, read(1, 0) + " ld a,2\n rst 8\n db $21\n rst 8\n db $40\n" + read(2, 70));
    CHECK((machine->registers().f & 1) == 0);
}
