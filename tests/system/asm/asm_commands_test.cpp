// vft asm and vft disasm, as a user runs them.
#include "support/stopped_writes.hpp"
#include "support/support.hpp"

namespace vft::test {
namespace {

TEST_CASE("asm takes sjasmplus's flags, and writes what they ask for") {
    const ScratchFolder scratch;
    const fs::path& folder = scratch.path();
    write_file(folder / "main.asm", "go mul\n db N\n include part.inc\n display \"at \",/d,$\n");
    write_file(folder / "one/part.inc", " db 1");
    write_file(folder / "two/part.inc", " db 2");
    const Outcome outcome =
        run_vft({"asm", "--nologo", "--zxnext", "-DN=65", "-Ione", "-I", "two", "--raw=out/a.bin", "--lst",
                 "--sym=a.sym", "-MD", "-MF", "a.d", "-MT", "all", "main.asm"},
                folder);
    CHECK(outcome.status == 0);
    CHECK(outcome.err == "> at 4\n");
    CHECK(read_file(folder / "out/a.bin") == Bytes{0xED, 0x30, 65, 2});
    CHECK(contains(read_text(folder / "main.lst"), "ED 30           8"));
    CHECK(read_text(folder / "a.d") == "all: \\\n  main.asm \\\n  two/part.inc\n");

    const Outcome source = run_vft({"disasm", "--sym", "a.sym", "out/a.bin"}, folder);
    CHECK(contains(source.out, "go:\n        mul d,e"));
    CHECK(run_vft({"asm", "--raw=-", "-"}, folder, source.out).out == read_text(folder / "out/a.bin"));
}

TEST_CASE("a failed asm leaves earlier files as they were, and makes none") {
    const ScratchFolder scratch;
    const fs::path& folder = scratch.path();
    write_file(folder / "bad.asm", " output \"old.bin\"\n nop\n jr nowhere\n");
    write_file(folder / "old.bin", "earlier");
    const Outcome outcome = run_vft({"asm", "--raw=new.bin", "--lst", "bad.asm"}, folder);
    CHECK(outcome.status == 1);
    CHECK(outcome.err.starts_with("bad.asm:3:5: error: 'nowhere' is not defined"));
    CHECK(read_text(folder / "old.bin") == "earlier");
    CHECK(std::distance(fs::directory_iterator(folder), {}) == 2);
}

TEST_CASE("when one output cannot be written, or the run is killed, none is replaced") {
    const ScratchFolder scratch;
    const fs::path& folder = scratch.path();
    write_file(folder / "a.asm", " output small\n nop\n output large\n ds 5000\n");
    for (const char* name : {"small", "large"}) write_file(folder / name, "earlier");
    for (std::vector<std::string> words : {with_full_disk(1), with_kill_in_write(1)}) {
        words.insert(words.end(), {vft_program().string(), "asm", "a.asm"});
        CHECK(run_program(words, folder).status != 0);
        CHECK(read_text(folder / "small") == "earlier");
        CHECK(read_text(folder / "large") == "earlier");
    }
}

TEST_CASE("make follows a dependency file whose names are Forth's") {
    using namespace std::chrono_literals;
    const ScratchFolder scratch;
    const fs::path folder = scratch.path() / path_from_utf8("mes données");
    const std::vector<std::string> names{"<#.inc", ".\".inc", "&.inc",   "0=.inc",
                                         ";.inc",  "[x].inc", "$ é|.inc"};
    std::string source;
    for (const std::string& name : names) {
        write_file(folder / path_from_utf8(name), " nop\n");
        source += " include '" + name + "'\n";
    }
    write_file(folder / "a.asm", source);
    write_file(folder / "Makefile", "a.bin:\n\ttrue\ninclude a.d\n");
    REQUIRE(run_vft({"asm", "--raw=a.bin", "-MD", "-MP", "a.asm"}, folder).status == 0);
    const auto built = fs::last_write_time(folder / "a.bin");
    CHECK(run_program({"make", "-q"}, folder).status == 0);
    for (const std::string& name : names) {
        CAPTURE(name);
        fs::last_write_time(folder / path_from_utf8(name), built + 2s);
        CHECK(run_program({"make", "-q"}, folder).status == 1);
        fs::last_write_time(folder / path_from_utf8(name), built - 2s);
    }
}

TEST_CASE("asm never writes over a source, and stops at a file that includes itself") {
    const ScratchFolder scratch;
    write_file(scratch.path() / "a.asm", " nop\n");
    CHECK(contains(run_vft({"asm", "--raw=./a.asm", "a.asm"}, scratch.path()).err,
                   "would write over the source"));
    CHECK(
        contains(run_vft({"asm", "-MF", "a.asm", "a.asm"}, scratch.path()).err, "would write over 'a.asm'"));
    CHECK(read_text(scratch.path() / "a.asm") == " nop\n");
    write_file(scratch.path() / "b.asm", " include b.asm\n");
    CHECK(contains(run_vft({"asm", "b.asm"}, scratch.path()).err, "nest more than 1000 deep"));
}

TEST_CASE("the stack of a 128K snapshot is in RAM that the program leaves free") {
    const ScratchFolder scratch;
    const auto stack_of = [&](const std::string& source) {
        write_file(scratch.path() / "a.asm", source + "\n savesna \"a.sna\",$8000\n");
        REQUIRE(run_vft({"asm", "a.asm"}, scratch.path()).status == 0);
        const Bytes snapshot = read_file(scratch.path() / "a.sna");
        return snapshot.at(23) + 256 * snapshot.at(24);
    };
    CHECK(stack_of(" device zxspectrum128") == 0x5D58);
    CHECK(stack_of(" device zxspectrum128,-1") == 0x6000);
    CHECK(stack_of(" device zxspectrum128 : org $5D00 : ds 256,1") == 0x6000);
    CHECK(stack_of(" device zxspectrum128 : org $5D00 : ds $1300,1") == 0x7020);
}

TEST_CASE("wrong usage exits with 2") {
    CHECK(run_vft({"asm"}).status == 2);
    CHECK(run_vft({"asm", "absent.asm"}).status == 2);
    CHECK(contains(run_vft({"asm", "--zxnxet", "a.asm"}).err, "did you mean '--zxnext'?"));
    CHECK(contains(run_vft({"asm", "a.asm", "-o", "a.bin"}).err, "write --raw=FILE"));
    CHECK(run_vft({"disasm", "--org", "0xFFFF", "LICENSE"}).status == 2);
}

}  // namespace
}  // namespace vft::test
