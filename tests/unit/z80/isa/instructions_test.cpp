// The instruction table against outside judges, and the round trip through the disassembler.
#include <fmt/core.h>
#include <z80ex/z80ex_dasm.h>

#include <random>

#include "assembler/assembler.hpp"
#include "assembler/symbols/symbol_file.hpp"
#include "base/text/text.hpp"
#include "support/support.hpp"
#include "z80/isa/disassembler.hpp"

namespace vft::test {
namespace {

using z80::Instruction;
using z80::Standing;

constexpr std::uint16_t code_origin = 0x4000;

// Each chosen encoding, and each that has a value with every edge of it.
template <typename Choose>
Bytes edge_encodings(Choose choose) {
    Bytes code;
    for (const Instruction& row : z80::instructions()) {
        if (!choose(row)) continue;
        const Bytes plain = to_bytes(as_text(z80::encode(row).view()));
        append(code, plain);
        for (const int edge : {1, 0x7F, 0x80, 0xFF, 0x100, 0x7FFF, 0x8000, 0xFFFF}) {
            const z80::Encoding encoding = z80::encode(row, {edge, edge ^ 0x81});
            if (as_text(encoding.view()) != as_text(plain)) append(code, encoding.view());
        }
    }
    return code;
}

Bytes round_trip(ByteView code, std::uint16_t origin, const z80::Labels& labels = {}, bool z80n = true) {
    return assembler::assemble_text(z80::disassemble(code, origin, labels, z80n));
}

TEST_CASE("every opcode has one row") {
    std::array<int, 7> rows{};
    for (const Instruction& row : z80::instructions()) {
        CHECK(z80::instruction_at(row.prefix, row.opcode) == &row);
        CHECK(z80::encode(row).length == row.length);
        ++rows[static_cast<int>(row.prefix)];
    }
    CHECK(rows == std::array{252, 256, 78 + 29, 85, 85, 256, 256});
}

TEST_CASE("pasmo gives the same bytes for every encoding that it knows") {
    const Bytes code = edge_encodings([](const Instruction& row) {
        const bool pasmo_lacks_it = row.standing == Standing::undocumented && row.prefix != z80::Prefix::cb &&
                                    row.prefix != z80::Prefix::dd && row.prefix != z80::Prefix::fd;
        return row.standing < Standing::duplicate && !pasmo_lacks_it;
    });
    const std::string source = z80::disassemble(code, code_origin, {}, false);
    const ScratchFolder scratch;
    write_file(scratch.path() / "all.asm", source);
    const Outcome outcome = run_program({"pasmo", "all.asm", "all.bin"}, scratch.path());
    REQUIRE_MESSAGE(outcome.status == 0, outcome.err);
    CHECK(!contains(source, " db "));
    CHECK(read_file(scratch.path() / "all.bin") == code);
    CHECK(assembler::assemble_text(source) == code);
}

TEST_CASE("libz80ex agrees on the length, T-states and mnemonic of every Z80 encoding") {
    for (const Instruction& row : z80::instructions()) {
        if (row.standing == Standing::z80n) continue;
        z80::Encoding encoding = z80::encode(row);
        std::array<char, 80> text{};
        int tstates = 0;
        int taken = 0;
        const auto read = [](Z80EX_WORD address, void* bytes) {
            return static_cast<std::uint8_t*>(bytes)[address];
        };
        const int length =
            z80ex_dasm(text.data(), text.size(), 0, &tstates, &taken, read, 0, encoding.bytes.data());
        const std::string theirs = to_lower(text.data());
        const std::string ours = z80::to_text(z80::decode(encoding.view(), 0));
        INFO(ours, " is ", theirs);
        // It counts one byte too many after DD CB and FD CB.
        if (row.prefix < z80::Prefix::dd_cb) CHECK(length == row.length);
        CHECK(tstates == row.cost.tstates);
        CHECK((taken != 0 ? taken : tstates) == row.taken.tstates);
        // The duplicates of retn and reti all do the same, and go by either name.
        CHECK(contains(
            theirs, ours == "retn" && row.standing == Standing::duplicate ? "ret" : z80::name(row.mnemonic)));
        // It writes "rlc (ix+0),b" as "ld b,rlc (ix+0)".
        if (row.prefix >= z80::Prefix::dd_cb && row.standing == Standing::undocumented &&
            ours.back() != ')') {
            CHECK(theirs.starts_with(fmt::format("ld {},", ours.back())));
        }
    }
}

TEST_CASE("T-states and memory reads are those of the Next's core") {
    const auto cost = [](const char* text) {
        const z80::Decoded decoded = z80::decode(assembler::assemble_text(fmt::format(" {}", text)), 0);
        return fmt::format("{}+{} {}+{}", decoded.cost.tstates, decoded.cost.reads, decoded.taken.tstates,
                           decoded.taken.reads);
    };
    CHECK(cost("ld a,(hl)") == "7+2 7+2");
    CHECK(cost("ret z") == "5+1 11+3");
    CHECK(cost("set 0,(ix+1)") == "23+5 23+5");
    CHECK(cost("push 1") == "23+5 23+5");
    CHECK(cost("nextreg 1,2") == "20+6 20+6");
    CHECK(cost("ldirx") == "16+3 21+3");
}

TEST_CASE("every encoding survives disassembly and reassembly") {
    const Bytes code = edge_encodings([](const Instruction&) { return true; });
    CHECK(round_trip(code, code_origin) == code);
    CHECK(round_trip(code, code_origin, {}, false) == code);
}

TEST_CASE("so do random bytes, at the ends of memory and with labels anywhere") {
    std::mt19937 random(80);
    for (int turn = 0; turn < 40; ++turn) {
        Bytes code(1 + random() % 300);
        for (std::uint8_t& byte : code)
            byte = random() % 4 == 0 ? Bytes{0xCB, 0xDD, 0xED, 0x18}[random() % 4] : random();
        const auto origin = static_cast<std::uint16_t>(turn % 2 == 0 ? 0 : 0x10000 - code.size());
        z80::Labels labels;
        for (int n = 0; n < 60; ++n) labels[origin + random() % 400] = fmt::format("at.{}", n);
        CHECK(round_trip(code, origin, labels) == code);
    }
}

TEST_CASE("a symbol file names addresses, unless the name would mean something else") {
    const z80::Labels labels =
        assembler::read_symbol_file({"s", "go: EQU 0x00008000\n\nfar\tEQU 0C000H ; pasmo's\nhl: EQU 0x1\n"});
    CHECK(z80::disassemble(Bytes{0x21, 1, 0, 0xCD, 0, 0xC0, 0x10, 0xF8}, 0x8000, labels, true) ==
          "far     equ $C000\n"
          "        org $8000\n"
          "go:\n"
          "        ld hl,$0001                 ; 8000  21 01 00       10\n"
          "        call far                    ; 8003  CD 00 C0       17\n"
          "        djnz go                     ; 8006  10 F8        8/13\n");
    CHECK(contains(error_of([] {
                       assembler::read_symbol_file({"s", "a: EQU 1\nrubbish\n"});
                   }),
                   "s:2:1: error"));
}

}  // namespace
}  // namespace vft::test
