// Files as users save them, how they are found, and whole messages.
#include "assembler/extension.hpp"
#include "assembling.hpp"

namespace vft::test {
namespace {

TEST_CASE("a source gives the same bytes however it was saved") {
    const std::string wanted = "3E 60 18 FC";
    CHECK(outcome_of(assembled("top ld a,'£'\n jr top\n")) == wanted);
    CHECK(outcome_of(assembled("\xEF\xBB\xBFtop\tld\ta,'£' ; é\r\n\tjr top\r\n\x1A")) == wanted);
    CHECK(outcome_of(assembled("top ld a,'£' ; \xE9\r jr top")) == wanted);
    CHECK(outcome_of(assembled("top\u00A0ld a,'£'\n\u00A0jr\u00A0top\u00A0")) == wanted);
    std::string utf16 = "\xFF\xFE";
    for (const char c : std::string_view("top ld a,'\xA3'\r\n jr top")) utf16 += {c, '\0'};
    CHECK(outcome_of(assembled(utf16)) == wanted);
}

TEST_CASE("a string in an 8-bit code page keeps its bytes, and its file gets one warning") {
    const assembler::Result result = assembled(" db \"5\xA3\"\n ld a,'\xA9'\n");
    CHECK(hex_of(result.raw) == "35 A3 3E A9");
    REQUIRE(result.diagnostics.size() == 1);
    CHECK(messages_of(result).starts_with(
        "t.asm:1:5: warning: this file is not UTF-8, so its strings keep their bytes: $A3 here, which may "
        "stand for '£' (U+00A3). Save it as UTF-8"));
    CHECK(contains(outcome_of(assembled(" ld a,'\xA9'")), "$A9 here, which may stand for '©'"));
    CHECK(assembled(" opt --syntax=w\n db \"\xA3\"").ok());
    CHECK(outcome_of(assembled(" db \"\xA3\" ; codepage-ok")) == "A3");
    CHECK(outcome_of(assembled(" encoding win\n db \"\xE0\xFF\"\n encoding dos\n db \"\xE0\xFF\"")) ==
          "E0 FF A0 EF");
}

TEST_CASE("a character that the Spectrum lacks is an error that names it") {
    CHECK(outcome_of(assembled(" db \"caf\u00E9\""))
              .starts_with("t.asm:1:9: error: the Spectrum has no character 'é' (U+00E9)"));
    CHECK(contains(outcome_of(assembled(" ld a,'€'")), "no character '€' (U+20AC)"));
    CHECK(contains(outcome_of(assembled(" db “hi”")), "not '“' (U+201C)"));
    CHECK(contains(outcome_of(assembled("café nop")), "not 'é' (U+00E9)"));
}

TEST_CASE("a picture has one bit for each character, in any encoding") {
    CHECK(outcome_of(assembled(" dg ██--▒▒--")) == "CC");
    CHECK(outcome_of(assembled(" dg \xB0\xB0--\xB7\xB7--")) == "CC");
}

TEST_CASE("a comment quiets every statement of its own line, and no other") {
    CHECK(outcome_of(assembled(" db 300 : db 301 : ; truncated-ok")) == "2C 2D");
    CHECK(assembled(" db 300 :\n nop ; truncated-ok").diagnostics.size() == 1);
    CHECK(assembled(" db 300 :").diagnostics.size() == 1);
}

TEST_CASE("includes are found beside the file, then in the folders, whatever their case") {
    const ScratchFolder scratch;
    const fs::path root = scratch.path() / path_from_utf8("mes données");
    write_file(root / "src/main.asm",
               R"( include "A.INC" : include <a.inc> : include Sub\b.inc : incbin "data",-3,-1)");
    write_file(root / "src/a.inc", " db 1");
    write_file(root / "lib/a.inc", " db 2");
    write_file(root / "lib/sub/b.inc", " db 3");
    write_file(root / "data", "abcde");
    assembler::Options options;
    options.inputs.push_back({root / "src/main.asm"});
    options.include_folders = {root / "lib"};
    options.working_folder = root;
    const assembler::Result result = assembler::assemble(options);
    CHECK(outcome_of(result) == "01 02 03 63 64");
    CHECK(result.dependencies == std::vector<fs::path>{root / "src/main.asm", root / "src/a.inc",
                                                       root / "lib/a.inc", root / "lib/sub/b.inc",
                                                       root / "data"});
}

TEST_CASE("a message has a caret, and the chain of calls and includes") {
    const ScratchFolder scratch;
    write_file(scratch.path() / "in.asm", " load 300\n");
    assembler::Options options;
    options.working_folder = scratch.path();
    const std::string inner = path_to_utf8(scratch.path() / "in.asm");
    CHECK(messages_of(assembled("load macro n\n ld a,(ix+n)\n endm\n include in.asm\n", options)) ==
          "t.asm:2:2: error: the offset is 300, but must be from -128 to 127\n ld a,(ix+n)\n ^~~~~~~~~~~\n"
          "t.asm:2:2: note: this expands to: ld a,(ix+300)\n" +
              inner +
              ":1:2: note: in macro 'load', called here\n load 300\n ^~~~~~~~\n"
              "t.asm:4:2: note: in the file included here\n include in.asm\n ^~~~~~~~~~~~~~\n");
}

TEST_CASE("a duplicate names both places") {
    CHECK(messages_of(assembled("twin\ntwin: nop\n")) ==
          "t.asm:2:1: error: 'twin' is defined twice\ntwin: nop\n^~~~\n"
          "t.asm:1:1: note: it was first defined here\ntwin\n^~~~\n");
}

TEST_CASE("a name from another scope is suggested in full") {
    CHECK(contains(outcome_of(assembled(" module gfx\nplot\n endmodule\n call plot")),
                   "did you mean 'gfx.plot'?"));
}

TEST_CASE("warnings can be turned off, or into errors") {
    assembler::Options options;
    options.flags = {"-Wno-truncated"};
    CHECK(outcome_of(assembled(" db 300", options)) == "2C");
    options.flags = {"--syntax=wf"};
    CHECK(!assembled(" db 300", options).ok());
    CHECK(!assembled(" ld bc,de", options).ok());
}

// Its directive names the address, and stores there the value of the symbol "later".
struct Namer final : assembler::Extension {
    std::vector<std::string> directives() const override { return {"word"}; }
    void begin_pass(assembler::Host& /*host*/) override {}
    void end_pass(assembler::Host& host) override { host.define_constant("last", host.address(), {}); }
    void run(assembler::Host& host, const assembler::DirectiveCall& call) override {
        host.define_label(call.text, host.address(), call.where);
        host.write(host.address(), low_byte(host.symbol("later").value_or(0)));
        host.set_address(host.address() + 1);
    }
};

TEST_CASE("an extension gets its line verbatim, and shares the symbols and the passes") {
    Namer namer;
    assembler::Options options;
    options.extension = &namer;
    options.symbols = {{"ORIGIN", 8}};
    const assembler::Result result = assembled(
        " org ORIGIN\n word ; \" : /*\nlater db last\n struct s\n word 1 ; a field\n ends\n", options);
    CHECK(outcome_of(result) == "0A");
    CHECK(result.memory[8] == 9);
    CHECK(result.symbol("; \" : /*") == 8);
    CHECK(result.symbol("s") == 2);
    CHECK(result.memory[9] == 10);
}

}  // namespace
}  // namespace vft::test
