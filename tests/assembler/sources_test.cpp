// Files as users save them, how they are found, whole messages, and limits.
#include "assembler/extension.hpp"
#include "assembling.hpp"

namespace vft::test {
namespace {

std::string repeated(std::string_view text, int times) {
    std::string all;
    while (times-- > 0) all += text;
    return all;
}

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

TEST_CASE("a string in an 8-bit code page keeps its bytes") {
    CHECK(outcome_of(assembled(" db \"\xE0\xFF\"\n encoding \"dos\"\n db \"\xE0\xFF\"")) == "E0 FF A0 EF");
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

TEST_CASE("past a limit there is one clear error") {
    const auto only_error = [](std::string text) {
        const assembler::Result result = assembled(std::move(text));
        return result.diagnostics.size() == 1 && !result.ok() ? result.diagnostics[0].message
                                                              : outcome_of(result);
    };
    CHECK(contains(only_error("m macro\n m\n m\n endm\n m"), "nest more than 1000 deep"));
    CHECK(contains(only_error(" " + repeated(".1 ", 2000) + "nop"), "nest more than 1000 deep"));
    CHECK(contains(only_error(" db " + repeated("(", 100'000)), "brackets nest more than 200 deep"));
    CHECK(contains(only_error(" dup 2000000000\n ds 60000\n org 0\n edup"), "over 20 million steps"));
    CHECK(contains(only_error(" define A A A A A\n db A"), "longer than 1048576 bytes"));
    CHECK(contains(only_error(" ds 2000000000"), "cannot have 2000000000 bytes"));
    CHECK(assembled(repeated(" oops!\n", 500)).diagnostics.size() == 101);
}

TEST_CASE("below the limits, long and deep sources work") {
    CHECK(outcome_of(assembled(" db " + repeated("(", 200) + "7" + repeated(")", 200))) == "07");
    CHECK(outcome_of(assembled(" db " + repeated("- ", 20'000) + "0" + repeated("+1-1", 20'000))) == "00");
    CHECK(assembled("n = 900\nm macro\nn = n-1\n nop\n if n\n m\n endif\n endm\n m").raw.size() == 900);
    std::string chain = " dw c0\n";
    for (int n = 0; n < 200; ++n) chain += fmt::format("c{} equ c{}+1\n", n, n + 1);
    CHECK(outcome_of(assembled(chain + "c200 equ 0")) == "C8 00");
}

// Its directive names the address, and emits the value of the symbol "later".
struct Namer final : assembler::Extension {
    std::vector<std::string> directives() const override { return {"word"}; }
    void begin_pass(assembler::Host& /*host*/) override {}
    void end_pass(assembler::Host& host) override { host.define_constant("last", host.address(), {}); }
    void run(assembler::Host& host, const assembler::DirectiveCall& call) override {
        host.define_label(call.text, host.address(), call.where);
        host.emit(Bytes{low_byte(host.symbol("later").value_or(0))});
    }
};

TEST_CASE("an extension gets its line verbatim, and shares the symbols and the passes") {
    Namer namer;
    assembler::Options options;
    options.extension = &namer;
    options.symbols = {{"ORIGIN", 8}};
    options.want_rows = true;
    const assembler::Result result = assembled(
        " org ORIGIN\n word ; \" : /*\nlater db last\n struct s\n word 1 ; a field\n ends\n", options);
    CHECK(outcome_of(result) == "09 0A");
    CHECK(result.symbol("; \" : /*") == 8);
    CHECK(result.symbol("s") == 2);
    CHECK(result.memory[9] == 10);
    REQUIRE(result.rows.size() == 2);
    CHECK(result.rows[1].address == 9);
    CHECK(result.rows[1].line == 3);
}

}  // namespace
}  // namespace vft::test
