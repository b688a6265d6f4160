// Every limit refuses clearly, and no kind of work escapes the count of steps or of memory.
#include "assembler/extension.hpp"
#include "assembling.hpp"

namespace vft::test {
namespace {

std::string repeated(std::string_view text, int times) {
    std::string all;
    while (times-- > 0) all += text;
    return all;
}

// `pattern` has a {} for the number.
std::string numbered(std::string_view pattern, int count) {
    std::string all;
    for (int n = 0; n < count; ++n) all += fmt::format(fmt::runtime(pattern), n, n + 1);
    return all;
}

std::string only_error(std::string text, assembler::Options options = {}) {
    const assembler::Result result = assembled(std::move(text), std::move(options));
    return result.diagnostics.size() == 1 && !result.ok() ? result.diagnostics[0].message : "not one error";
}

assembler::Options with_few_steps() {
    assembler::Options options;
    options.max_steps = 100'000;
    return options;
}

bool runs_out_of_steps(std::string text, assembler::Options options = with_few_steps()) {
    return contains(messages_of(assembled(std::move(text), std::move(options))), "over 0.1 million steps");
}

std::string in_a_loop(int turns, const std::string& body) {
    return fmt::format(" dup {}\n{}\n edup\n", turns, body);
}

const std::string long_word(50'000, 'x');
const std::string never_settles = " if again\nagain equ 0\n else\nagain equ 1\n endif\n";

TEST_CASE("nesting has limits") {
    CHECK(contains(only_error("m macro\n m\n m\n endm\n m"), "nest more than 1000 deep"));
    CHECK(contains(only_error(" " + repeated(".1 ", 2000) + "nop"), "nest more than 1000 deep"));
    CHECK(
        contains(only_error(repeated(" dup 1\n", 1000) + repeated(" edup\n", 1000)), "more than 1000 deep"));
    CHECK(only_error(" db " + repeated("(", 100'000)) == "brackets nest more than 200 deep");
    CHECK(only_error(" .20000 if 1") == "more than 10000 'if' blocks are open");
    CHECK(only_error(" defarray A 0\n db " + repeated("A[", 40) + "0" + repeated("]", 40)) ==
          "array indexes nest more than 32 deep");
    CHECK(contains(messages_of(assembled(repeated(" module m\n", 501))),
                   "open modules have over 1000 characters"));
}

TEST_CASE("sizes have limits") {
    CHECK(messages_of(assembled(" nop\n db 1" + repeated(",1", 2 << 20)))
              .starts_with("t.asm:2:1: error: this line is longer than 4 MB"));
    CHECK(contains(only_error(" define A A A A A\n db A"), "longer than 1048576 bytes"));
    CHECK(contains(only_error(" define A A+1\n db A"), "substitution never ends"));
    CHECK(contains(only_error(" ds 2000000000"), "cannot have 2000000000 bytes"));
    CHECK(contains(only_error(" output f\n .2 fpos +40000000"), "the distance is 40000000"));
    CHECK(only_error(" struct s\n ds 9000000\n ds 9000000\n ends") == "'s' is larger than 16 MB");
    CHECK(only_error(" struct s0\n byte\n ends\n" + numbered(" struct s{1}\n s{0}\n s{0}\n ends\n", 60)) ==
          "'s15' has more than 100000 fields");
    CHECK(only_error(numbered(" output f{}\n", 10'001)) == "the source writes over 10000 files");
}

TEST_CASE("a file that is too large is refused unread") {
    const ScratchFolder scratch;
    write_file(scratch.path() / "big", "");
    fs::resize_file(scratch.path() / "big", (64 << 20) + 1);
    assembler::Options options;
    options.working_folder = scratch.path();
    CHECK(contains(only_error(" include big", options), "it is over 33554432 bytes"));
    CHECK(contains(only_error(" incbin big", options), "it is over 67108864 bytes"));
}

TEST_CASE("loops and passes have limits") {
    CHECK(contains(only_error(" dup 2000000000\n ds 60000\n org 0\n edup"), "over 20 million steps"));
    CHECK(only_error(" while 1\n endw") == "this loop has not ended after 100000 turns");
    CHECK(only_error(never_settles) == "after 1000 passes these have not settled: 'again'");
    CHECK(only_error(in_a_loop(30'000, "") + never_settles, with_few_steps()) ==
          "after 9 passes these have not settled: 'again'");
}

TEST_CASE("a run that is stopped traces the calls, and blames nothing that lay ahead") {
    const assembler::Result result =
        assembled("m macro\n dup 99999\n org 1_f\n edup\n endm\n m\n1\n", with_few_steps());
    REQUIRE(result.diagnostics.size() == 1);
    CHECK(contains(messages_of(result), "t.asm:6:2: note: in macro 'm', called here"));
}

TEST_CASE("a statement costs steps to match its work") {
    CHECK(!runs_out_of_steps(in_a_loop(100, " ifdef x\n endif")));
    CHECK(runs_out_of_steps(in_a_loop(100, " ifdef " + long_word + "\n endif")));
    CHECK(runs_out_of_steps(" .100 define+ A " + long_word));
    CHECK(runs_out_of_steps(long_word + "\n" + in_a_loop(100, " ifused\n endif")));
    CHECK(runs_out_of_steps("m macro a\n endm\n m " + repeated("<a,", 2000) + "b"));
    CHECK(runs_out_of_steps(" .2 output " + repeated("a/", 20'000) + "b"));
    const std::string in_ifs =
        repeated(" if 1\n", 5000) + in_a_loop(1000, "v = 1") + repeated(" endif\n", 5000);
    CHECK(!runs_out_of_steps(in_ifs));
    CHECK(runs_out_of_steps(" db exist v\n" + in_ifs));
    CHECK(runs_out_of_steps(numbered(" include absent{}\n", 3)));
    CHECK(contains(only_error(" defdevice d,256,256\n device d\n .1300000 mmu 0 255,0"), "million steps"));
    CHECK(runs_out_of_steps(" device noslot64k\n cspectmap m\n" + repeated("a.", 5000) + "a"));
}

TEST_CASE("what a pass keeps costs steps to match its size") {
    const std::string fields = " struct s\n" + numbered("f{} byte\n", 100) + " ends\n";
    CHECK(!runs_out_of_steps(fields + "x s"));
    CHECK(runs_out_of_steps(fields + long_word + " s"));
    CHECK(runs_out_of_steps(fields + " struct t\n" + long_word + " s\n"));
    CHECK(contains(only_error(numbered(" defdevice d{},65536,1024\n", 5)), "over 20 million steps"));

    const ScratchFolder scratch;
    write_file(scratch.path() / "earlier", Bytes(1'000'000));
    assembler::Options options = with_few_steps();
    options.working_folder = scratch.path();
    CHECK(runs_out_of_steps(" output earlier,a", options));
}

TEST_CASE("a listing and debugging data cost steps to match their size") {
    assembler::Options listing = with_few_steps();
    listing.listing_file = "l";
    CHECK(!runs_out_of_steps(in_a_loop(200, " nop ; x"), listing));
    CHECK(runs_out_of_steps(in_a_loop(200, " nop ; " + long_word), listing));
    CHECK(runs_out_of_steps(in_a_loop(400, " ds 256"), listing));
    assembler::Options sld = with_few_steps();
    sld.sld_file = "d";
    CHECK(runs_out_of_steps(" device noslot64k\n .10000 nop", sld));
    CHECK(
        runs_out_of_steps(" device noslot64k\n sldopt comment y\n" + in_a_loop(200, " ;" + long_word), sld));
    CHECK(contains(only_error(numbered(" sldopt comment k{}\n", 101), sld), "more than 100 keywords"));
}

TEST_CASE("a message costs steps to match the lines that it reads and shows") {
    CHECK(runs_out_of_steps(in_a_loop(200, " db 300 ; " + long_word)));
    CHECK(runs_out_of_steps(numbered(" db q{} :", 50) + ";" + long_word));
    CHECK(runs_out_of_steps(" .50 tstates 1 ;" + long_word));
}

// Its directive does nothing.
struct Idler final : assembler::Extension {
    std::vector<std::string> directives() const override { return {"idle"}; }
    void begin_pass(assembler::Host& /*host*/) override {}
    void end_pass(assembler::Host& /*host*/) override {}
    void run(assembler::Host& /*host*/, const assembler::DirectiveCall& /*call*/) override {}
};

TEST_CASE("an extension's directives and passes count for more") {
    Idler idler;
    assembler::Options options;
    options.extension = &idler;
    CHECK(only_error(never_settles, options) == "after 50 passes these have not settled: 'again'");
    options.max_steps = 100'000;
    CHECK(runs_out_of_steps(in_a_loop(1000, " idle"), options));
}

TEST_CASE("files and their parsed forms all count towards the memory limit") {
    const ScratchFolder scratch;
    write_file(scratch.path() / "large", ";" + std::string(2 << 20, 'x'));
    assembler::Options options;
    options.working_folder = scratch.path();
    options.max_bytes = 2 << 20;
    const std::string refusal =
        "the source, with its expansions and the files that it reads, takes over 2 MB";
    CHECK(assembled(" db 1" + repeated(",1", 1000), options).ok());
    CHECK(only_error(" db 1" + repeated(",1", 60'000), options) == refusal);
    CHECK(only_error(" include large", options) == refusal);
    CHECK(only_error(" incbin large,0,0", options) == refusal);
    CHECK(messages_of(assembled(repeated(" :", 60'000), options)) == "t.asm: error: " + refusal + "\n");
}

TEST_CASE("floods of messages are cut short") {
    CHECK(assembled(repeated(" oops!\n", 500)).diagnostics.size() == 101);
    CHECK(assembled(repeated(" db 300\n", 500)).diagnostics.size() == 101);
    CHECK(only_error(" assert 0," + repeated("é", 5000)) ==
          "assertion failed: " + repeated("é", 366) + " ... " + repeated("é", 125));
    CHECK(assembled(in_a_loop(500, " display 1")).display == repeated("> 0x0001\n", 500));
    CHECK(assembled(in_a_loop(99'999, " display 1"), with_few_steps()).display ==
          repeated("> 0x0001\n", 100) + "> ...\n");
}

TEST_CASE("no hint is sought where the search would take long") {
    const std::string stem(70, 'a');
    CHECK(contains(only_error(numbered(stem + "{}\n", 10) + " dw " + stem), "did you mean"));
    CHECK(!contains(only_error(numbered(stem + "{}\n", 40'000) + " dw " + stem), "did you mean"));
}

TEST_CASE("below the limits, long and deep sources work") {
    CHECK(outcome_of(assembled(" db " + repeated("(", 200) + "7" + repeated(")", 200))) == "07");
    CHECK(outcome_of(assembled(" db " + repeated("- ", 20'000) + "0" + repeated("+1-1", 20'000))) == "00");
    CHECK(assembled("n = 900\nm macro\nn = n-1\n nop\n if n\n m\n endif\n endm\n m").raw.size() == 900);
    CHECK(outcome_of(assembled("m macro a\n db a\n endm\n m <" + std::string(900'000, ' ') + "7>")) == "07");
    CHECK(outcome_of(assembled(" struct s\n byte 7\n ends\n" + std::string(900'000, '!') + "x s")) == "07");
    std::string chain = " dw c0\n";
    for (int n = 0; n < 200; ++n) chain += fmt::format("c{} equ c{}+1\n", n, n + 1);
    CHECK(outcome_of(assembled(chain + "c200 equ 0")) == "C8 00");
}

}  // namespace
}  // namespace vft::test
