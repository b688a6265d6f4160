// The files that directives and options ask for.
#include "assembler/command_line.hpp"
#include "assembling.hpp"
#include "media/basic/basic.hpp"
#include "media/containers/nex.hpp"
#include "media/containers/tap.hpp"

namespace vft::test {
namespace {

std::string part_of(const Bytes& bytes, std::size_t start, std::size_t count) {
    return start + count <= bytes.size() ? hex_of(ByteView(bytes).subspan(start, count)) : "too short";
}

const std::string three_bytes = " device zxspectrum48\n org $8000\ngo db 1,2,3\n";

TEST_CASE("output streams, seeks, appends and pads") {
    const auto result = assembled(
        " output a\n db 1,2,3\n fpos 1\n db 9\n output b\n size 3\n db 4\n output a,a\n db 5\n outend\n db "
        "6");
    CHECK(hex_of(file_of(result, "a")) == "01 09 03 05");
    CHECK(hex_of(file_of(result, "b")) == "04 00 00");
}

TEST_CASE("a save copies memory as it is at that line") {
    const auto result =
        assembled(three_bytes + " savebin a,go,4\n org go\n db 7\n savedev b,2,0,2\n savehex c,go,2,go\n");
    CHECK(hex_of(file_of(result, "a")) == "01 02 03 00");
    CHECK(hex_of(file_of(result, "b")) == "07 02");
    CHECK(text_of(result, "c") == ":02800000070275\n:040000030000800079\n:00000001FF\n");
}

TEST_CASE("an error leaves no files") {
    CHECK(assembled(three_bytes + " savebin a,go,3\n jr 0").files.empty());
}

TEST_CASE("a lone device covers the lines before it") {
    CHECK(hex_of(file_of(assembled(" org 1\n db 5\n savebin a,1,1\n device noslot64k"), "a")) == "05");
}

TEST_CASE("a device of the source's own may take its sizes from later lines") {
    CHECK(outcome_of(assembled(
              " defdevice d,slot_size,4\n device d\n org $4000\n db $$\nslot_size equ $4000")) == "01");
}

TEST_CASE("savetap appends blocks") {
    const auto result =
        assembled(three_bytes + " emptytap t\n savetap t,CODE,\"ab\",go,3\n savetap t,HEADLESS,$FFFF,9,66\n");
    CHECK(
        hex_of(file_of(result, "t")) ==
        "13 00 00 03 61 62 20 20 20 20 20 20 20 20 03 00 00 80 00 80 03 05 00 FF 01 02 03 FF 03 00 42 00 42");
}

TEST_CASE("a tape of all memory has a loader that starts the code") {
    const auto entries = media::Tape(file_of(assembled(three_bytes + " savetap t\n end go"), "t")).entries();
    REQUIRE(entries.size() == 2);
    CHECK(contains(media::list_basic(entries[0].file), "USR VAL \"32768\""));
    CHECK(entries[1].file.address == 0x8000);
    CHECK(hex_of(entries[1].file.data) == "01 02 03");
}

TEST_CASE("a snapshot starts at its address") {
    const Bytes small = file_of(assembled(three_bytes + " savesna s,go"), "s");
    REQUIRE(small.size() == 49179);
    CHECK(word_at(small, 27 + word_at(small, 23) - 0x4000) == 0x8000);
    CHECK(part_of(small, 27 + 0x4000, 3) == "01 02 03");
    const Bytes large =
        file_of(assembled(" device zxspectrum128\n org $C000,1\n db 9\n savesna s,$C000"), "s");
    CHECK(large.size() == 131103);
    CHECK(part_of(large, 27 + 0x8000, 1) == "09");
    CHECK(part_of(large, 49179, 4) == "00 C0 11 00");
}

TEST_CASE("savenex auto adds only the later banks that hold something") {
    const auto result = assembled(
        " device zxspectrumnext\n org $4000\n db 1\n mmu 7,41,$E000\n db 2\n"
        " savenex open n,$8000 : savenex core 3,1,5 : savenex cfg 4 : savenex screen scr\n savenex bank 2 : "
        "savenex auto\n");
    const media::Nex nex = media::read_nex(file_of(result, "n"), "n");
    CHECK(nex.pc == 0x8000);
    CHECK(nex.sp == 0xFFFE);
    CHECK(nex.border == 4);
    CHECK(nex.core_version[2] == 5);
    CHECK(nex.screens.at(media::Nex::ula)[0] == 1);
    CHECK(nex.banks.size() == 2);
    CHECK(nex.banks.at(20)[0x2000] == 2);
}

TEST_CASE("a TR-DOS disk is catalogued, replaces files and can be read back") {
    const auto result =
        assembled(three_bytes +
                  " emptytrd d\n savetrd d,a.C,go,3\n savetrd d,b.B,go,1,10\n savetrd d,|a.C,go+1,2\n"
                  " inctrd d,a.C\n savehob h,ab.C,go,3\n inchob h,2");
    const Bytes disk = file_of(result, "d");
    CHECK(disk.size() == 655360);
    CHECK(part_of(disk, 0, 16) == "01 20 20 20 20 20 20 20 43 00 80 03 00 01 00 01");
    CHECK(part_of(disk, 0x8E1, 7) == "03 01 16 03 ED 09 10");
    CHECK(part_of(disk, 0x1100, 5) == "01 80 AA 0A 00");
    CHECK(part_of(file_of(result, "h"), 13, 4) == "00 01 B3 4C");
    CHECK(outcome_of(result) == "01 02 03 02 03 03");
}

TEST_CASE("names on tapes and disks are in the Spectrum's codes") {
    const auto result = assembled(three_bytes +
                                  " emptytap t\n savetap t,CODE,\"£5\",go,3\n"
                                  " emptytrd d,\"©\"\n savetrd d,\"█£.C\",go,3\n");
    CHECK(part_of(file_of(result, "t"), 4, 3) == "60 35 20");
    CHECK(part_of(file_of(result, "d"), 0, 11) == "8F 60 20 20 20 20 20 20 43 00 80");
    CHECK(part_of(file_of(result, "d"), 0x8F5, 9) == "7F 20 20 20 20 20 20 20 00");
    CHECK(contains(outcome_of(assembled(three_bytes + " savetap t,CODE,\"é\",go,3")), "no character 'é'"));
    const auto as_saved = assembled(three_bytes + " encoding win\n savehob h,\"éééé.ééé\",go,3\n");
    CHECK(part_of(file_of(as_saved, "h"), 6, 7) == "C3 A9 C3 A9 C3 03 00");
}

TEST_CASE("the listing has T-states, expansions and skipped lines") {
    assembler::Options options;
    options.listing_file = "l";
    CHECK(
        text_of(assembled("m macro r\n inc r\n endm\n; note\n m a\n jr z,$ ; wait\n db 1,2,3,4,5\n", options),
                "l") ==
        "# file opened: t.asm\n"
        "    1   0000                    m macro r\n"
        "    2   0000 ~                   inc r\n"
        "    3   0000 ~                   endm\n"
        "    4   0000                    ; note\n"
        "    5   0000                     m a\n"
        "    5   0000 3C              4 > inc a\n"
        "    5   0001                   > endm\n"
        "    6   0001 28 FE        7/12   jr z,$ ; wait\n"
        "    7   0003 01 02 03 04         db 1,2,3,4,5\n"
        "    7   0007 05\n"
        "# file closed: t.asm\n");
}

TEST_CASE("symbol files name every symbol in full") {
    assembler::Options options;
    options.symbol_file = "s";
    options.export_file = "e";
    options.sld_file = "d";
    const auto result = assembled(
        " device zxspectrum128\n sldopt comment WPMEM\n org $8000\n module m\ngo nop ; WPMEM\n.lp jr .lp\n "
        "endmodule\n"
        "k equ -1\n export k\n cspectmap c\n labelslist u\n",
        options);
    CHECK(text_of(result, "s") == "k: EQU 0xFFFFFFFF\nm.go: EQU 0x00008000\nm.go.lp: EQU 0x00008001\n");
    CHECK(text_of(result, "e") == "k: EQU 0xFFFFFFFF\n");
    CHECK(text_of(result, "c") ==
          "0000FFFF 00003FFF 01 K\n00008000 00008000 00 M.GO\n00008001 00008001 00 M.GO@LP\n");
    CHECK(text_of(result, "u") == ":3FFF k\n02:0000 m.go\n02:0001 m.go.lp\n");
    CHECK(text_of(result, "d") ==
          "|SLD.data.version|1\n||K|KEYWORDS|WPMEM\n"
          "t.asm|1||0|-1|-1|Z|pages.size:16384,pages.count:8,slots.count:4,slots.adr:0,16384,32768,49152\n"
          "t.asm|4||0|-1|32768|L|m,,,+module\n"
          "t.asm|5||0|2|32768|K|; WPMEM\nt.asm|5||0|2|32768|L|m,go,\nt.asm|5||0|2|32768|T|\n"
          "t.asm|6||0|2|32769|L|m,go,lp,+local,+used\nt.asm|6||0|2|32769|T|\n"
          "t.asm|7||0|-1|32771|L|m,,,+endmod\nt.asm|8||0|-1|-1|L|,k,,+equ,+used\n");
}

TEST_CASE("dependency files escape what make would read as syntax") {
    assembler::Result result;
    result.files.push_back({"out put.bin"});
    result.dependencies = {"a#1.asm", "$b:c.inc"};
    const assembler::CommandLine command = assembler::parse_command_line({"-MD", "-MP", "src/a.asm"});
    CHECK(command.dependency_file == "src/a.d");
    CHECK(assembler::dependency_rules(command, result) ==
          "out\\ put.bin: \\\n  a\\#1.asm \\\n  $$b\\:c.inc\na\\#1.asm:\n$$b\\:c.inc:\n");
}

}  // namespace
}  // namespace vft::test
