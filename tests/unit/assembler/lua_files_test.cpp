// The files that scripts read and write, the guard on them, and the programs of a trusted source.
#include "assembling.hpp"

namespace vft::test {
namespace {

// A source in source/, run from work/, beside a folder that is neither.
struct Project {
    Project() {
        write_file(scratch.path() / "source/Table.txt", "12");
        write_file(work / "count.txt", "5");
        write_file(outside / "secret.lua", "return 1");
    }

    assembler::Result run(std::string text, bool is_trusted = false) const {
        return assembler::assemble({.inputs = {{scratch.path() / "source/t.asm", std::move(text)}},
                                    .working_folder = work,
                                    .is_trusted = is_trusted});
    }

    assembler::Result run_lua(std::string_view script, bool is_trusted = false) const {
        return run(fmt::format(" lua allpass\n{}\n endlua\n", script), is_trusted);
    }

    ScratchFolder scratch;
    fs::path work = scratch.path() / "work";
    fs::path outside = scratch.path() / "outside";
};

TEST_CASE_FIXTURE(Project, "what a script reads is a dependency") {
    write_file(work / "lib/a.lua", "return 3");
    write_file(work / "b.lua", "return 4");
    write_file(work / "c.lua", "#!/bin/lua\nfunction five() return 5 end");
    const assembler::Result result = run(R"( includelua "c.lua"
 lua allpass
  for line in io.lines("..\\SOURCE\\table.txt") do sj.add_byte(line) end
  sj.add_byte((require "lib.a")) sj.add_byte(dofile "b.lua") sj.add_byte(five())
  assert(not io.open("absent") and not sj.file_exists("absent") and not loadfile("absent"))
 endlua)");
    CHECK(outcome_of(result) == "0C 03 04 05");
    std::string names;
    for (const fs::path& path : result.dependencies) names += path_to_utf8(path.filename()) + " ";
    CHECK(names == "c.lua Table.txt a.lua b.lua ");
}

TEST_CASE_FIXTURE(Project, "an error in a file of Lua names that file") {
    write_file(work / "c.lua", "\nfunction f() _pc('ld q') end");
    const std::string messages = messages_of(run(" includelua c.lua\n lua allpass\nf()\n endlua"));
    CHECK(contains(messages, "c.lua:2:"));
    CHECK(contains(messages, "t.asm:2:2: note: in the script that is run here"));
}

TEST_CASE_FIXTURE(Project, "what a script writes is an output, which the rest of the run sees") {
    const assembler::Result result = run(R"( lua allpass
  local count = io.open("count.txt"):read("n") + 1
  io.open("count.txt", "w"):write(count):close()
  io.output("made.inc") io.write(" db ", count) io.close()
 endlua
 include "made.inc"
 incbin "count.txt"
 lua
  io.open("left open", "a"):write("x")
 endlua)");
    CHECK(outcome_of(result) == "08 38");
    CHECK(text_of(result, "count.txt") == "8");
    CHECK(text_of(result, "left open") == "x");
    CHECK(result.dependencies.empty());
    CHECK(read_text(work / "count.txt") == "5");
    CHECK(run_lua("io.open('new', 'w'):close() error()").files.empty());
}

TEST_CASE_FIXTURE(Project, "a script can patch what the source has saved, and rename and remove files") {
    const assembler::Result result = run(R"( device zxspectrum48
 org $8000
 db "abc"
 savebin "code.bin",$8000,3
 lua
  local file = io.open("code.bin", "r+b") file:seek("set", 1) file:write("X") file:close()
  assert(os.rename("count.txt", "moved.txt") and select(2, os.remove("count.txt")):find("^count.txt: "))
  assert(zx.save_snapshot_sna("it's \"a\".sna", 0x8000))
  assert(zx.trdimage_create("d.trd", "label") and zx.trdimage_add_file("d.trd", "code.C", 0x8000, 3))
 endlua)");
    CHECK(text_of(result, "code.bin") == "aXc");
    CHECK(text_of(result, "moved.txt") == "5");
    CHECK(result.removed_files == std::vector{work / "count.txt"});
    CHECK(file_of(result, "it's \"a\".sna").size() == 49179);
    CHECK(text_of(result, "d.trd").starts_with("code    C"));
    CHECK(fs::exists(work / "count.txt"));
}

TEST_CASE_FIXTURE(Project, "a script cannot write over the source") {
    write_file(scratch.path() / "source/t.asm", "");
    CHECK(contains(messages_of(run_lua("io.open('../source/t.asm', 'w')", true)), "write over the source"));
}

TEST_CASE_FIXTURE(Project, "programs and files outside need --trust, and the error says so") {
    fs::create_directory_symlink(outside, work / "link");
    fs::create_symlink(outside / "new", work / "dangling");
    for (const char* script : {"io.open('../outside/secret.lua')",
                               "io.open('../outside/new', 'w')",
                               "io.open('LINK/secret.lua')",
                               "io.open('absent/../link/new', 'w')",
                               "io.open('dangling', 'w')",
                               "io.open('../work2', 'w')",
                               "io.lines('link/secret.lua')",
                               "io.input('link/secret.lua')",
                               "io.output('link/new')",
                               "dofile('link/secret.lua')",
                               "loadfile('link/secret.lua')",
                               "require('link.secret')",
                               "os.remove('link/secret.lua')",
                               "os.rename('count.txt', 'link/new')",
                               "os.tmpname()",
                               "sj.file_exists('link/secret.lua')",
                               "zx.trdimage_create('link/new')",
                               "pcall(io.open, 'link/secret.lua')",
                               "os.execute('exit')",
                               "io.popen('exit')",
                               "sj.shellexec('exit')"}) {
        CAPTURE(script);
        const std::string messages = messages_of(run_lua(script));
        CHECK(contains(messages, "t.asm:2:1: error: this "));
        CHECK(contains(messages, "which needs 'vft asm --trust'"));
    }
    CHECK(contains(messages_of(run(" shellexec \"exit\"")),
                   "t.asm:1:2: error: this runs a program, which needs"));
    CHECK(contains(messages_of(run(" includelua link/secret.lua")), "--trust"));
    CHECK_FALSE(fs::exists(outside / "new"));
    CHECK(outcome_of(run_lua("sj.add_byte(dofile('link/secret.lua'))", true)) == "01");
}

TEST_CASE_FIXTURE(Project,
                  "a program runs once, sees what has been saved, and its own files are read afresh") {
    const std::string source = fmt::format(R"( device zxspectrum48
 org $8000
 db "7"
 savebin "code.bin",$8000,1
 shellexec "cd {} &&", "mv code.bin count.txt && echo run >> log"
 incbin "count.txt"
 lua allpass
  sj.add_byte(io.popen("echo 9"):read("n"))
 endlua
)",
                                           path_to_utf8(work));
    CHECK_FALSE(run(" db nothing\n" + source, true).ok());
    CHECK_FALSE(fs::exists(work / "log"));
    const assembler::Result result = run(source, true);
    CHECK(outcome_of(result) == "37 37 09");
    CHECK(result.files.empty());
    CHECK(read_text(work / "log") == "run\n");
    CHECK(contains(messages_of(run(" shellexec \"exit 3\"", true)), "the command 'exit 3' failed"));
}

}  // namespace
}  // namespace vft::test
