// Headers, code fields and the record of each word.
#include "unit/metacompiler/inspect.hpp"

using namespace vft;
using namespace vft::test;
using metacompiler::WordKind;

TEST_CASE("a heap header holds the name, the link and the xt, and its mirror points back") {
    const auto kernel = SmallKernel().build(": AB ; : CDE ; IMMEDIATE");
    const int newest = kernel.labels.at("latest_name");
    const auto xt = word_named(kernel, "CDE").xt;
    CHECK(Bytes(&kernel.heap[newest], &kernel.heap[newest + 4]) == Bytes{0xC3, 'C', 'D', 'E' | 0x80});
    CHECK(word_at(kernel.heap, newest + 4) == newest - 7);
    CHECK(word_at(kernel.heap, newest + 6) == xt);
    CHECK(word_at(kernel.code, xt - kernel.origin - 2) == newest + 6);
    CHECK(kernel.heap[newest - 7] == 0x82);
    CHECK(word_at(kernel.code, 0) == newest);
    CHECK(word_at(kernel.code, 2) == newest + 8);
    CHECK(kernel.heap.size() == 0x2000);
}

TEST_CASE("an inline header comes just before its code") {
    SmallKernel small;
    small.request.symbols["HEAP_HEADERS"] = 0;
    const auto kernel = small.build(": A ; : BC ;");
    const int newest = kernel.labels.at("latest_name");
    const int at = newest - kernel.origin;
    CHECK(Bytes(&kernel.code[at], &kernel.code[at + 3]) == Bytes{0x82, 'B', 'C' | 0x80});
    CHECK(word_at(kernel.code, at + 3) == word_named(kernel, "A").xt - 4);
    CHECK(word_named(kernel, "BC").xt == newest + 5);
    CHECK(kernel.heap.empty());
}

TEST_CASE("each defining word lays its code field and body") {
    const auto kernel = SmallKernel().build("$1234 CONSTANT K VARIABLE V CREATE E 46 USER U");
    const auto call = [&](const char* label, Bytes body) {
        body.insert(body.begin(),
                    {0xCD, low_byte(kernel.labels.at(label)), high_byte(kernel.labels.at(label))});
        return body;
    };
    CHECK(bytes_of(kernel, "K") == call("do_constant", {0x34, 0x12}));
    CHECK(bytes_of(kernel, "V") == call("do_variable", {0, 0}));
    CHECK(bytes_of(kernel, "E") == call("do_variable", {}));
    CHECK(bytes_of(kernel, "U") == call("do_user", {46}));
}

TEST_CASE("indirect threading has an address in place of each call") {
    SmallKernel small;
    small.request.symbols["INDIRECT"] = 1;
    const auto kernel = small.build("7 CONSTANT K : X K . ; X CODE C NOP C;");
    CHECK(word_at(bytes_of(kernel, "K"), 0) == kernel.labels.at("do_constant"));
    CHECK(word_at(bytes_of(kernel, "X"), 0) == kernel.labels.at("do_colon"));
    CHECK(word_at(bytes_of(kernel, "X"), 2) == word_named(kernel, "K").xt);
    CHECK(word_at(bytes_of(kernel, "C"), 0) == word_named(kernel, "C").xt + 2);
    CHECK(kernel.printed == "7 ");
}

TEST_CASE("a concealed word stays the kernel's, while users get its second definition") {
    SmallKernel small;
    small.write("kernel.asm", " conceal size\n" + small_kernel_source());
    small.request.extensions = {small.write("mine.f", "SIZE .")};
    const auto kernel = small.build(": SIZE 1 ; : SIZE SIZE 10 * ; SIZE .");
    CHECK(kernel.printed == "1 10 ");
    CHECK(word_named(kernel, "kernel:SIZE").hidden);
    CHECK_FALSE(word_named(kernel, "SIZE").hidden);
}

TEST_CASE("a word's record has its kind, place, stack comment and purpose") {
    const auto kernel = SmallKernel().build(
        ": MAKER ( n -- ) \\ Make a word.\n CREATE , DOES> @ ;\n| 5 MAKER FIVE ( -- n ) 1 DROP \\ not a "
        "purpose");
    const auto& maker = word_named(kernel, "MAKER");
    CHECK(maker.kind == WordKind::colon);
    CHECK(maker.stack_comment == "( n -- )");
    CHECK(maker.purpose == "Make a word.");
    const auto& five = word_named(kernel, "FIVE");
    CHECK(five.kind == WordKind::child);
    CHECK(five.hidden);
    CHECK(five.xt == maker.xt + maker.size);
    CHECK(five.size == 5);
    CHECK(five.purpose.empty());
    CHECK(five.where.line == 3);
    CHECK(five.where.column == 11);
    CHECK(word_named(kernel, "LIT").purpose == "Push the next cell.");
    CHECK(word_named(kernel, "LIT").kind == WordKind::code);
    CHECK(kernel.dependencies.size() == 2);
}

TEST_CASE("a string is counted, ends in zero and uses the Spectrum's characters") {
    const auto kernel = SmallKernel().build("CREATE S ,\" £5 ©\"");
    const Bytes bytes = bytes_of(kernel, "S");
    CHECK(Bytes(bytes.begin() + 3, bytes.end()) == Bytes{4, 0x60, '5', ' ', 0x7F, 0});
    CHECK(printed_by(".( \xA3\xA9)") == "£©");
    CHECK(contains(fault_in("1\u2003DROP"), "the Spectrum has no character '\u2003' (U+2003)"));
    CHECK(contains(fault_in(": X DUP\u2003+ ;"), "the Spectrum has no character '\u2003' (U+2003)"));
    CHECK(fault_in(": X .\" café\" ;") == "1:5: error: the Spectrum has no character 'é' (U+00E9)");
}

TEST_CASE("a source gives the same kernel however an editor saved it") {
    const auto clean = SmallKernel().build(": X ( n -- ) 5 + ;\n\\ note\n: Y X ;\n").code;
    CHECK(SmallKernel().build("\xEF\xBB\xBF:\tX ( n -- )\t5 + ;\r\n\\ caf\xE9\r\n: Y x ;\x1A").code == clean);
    CHECK(SmallKernel().build(": X ( n -- ) 5 + ;\r\\ note\r: Y X ;").code == clean);
}

TEST_CASE("Forth and assembly name each other's labels, forwards too") {
    SmallKernel small;
    small.write("kernel.asm", small_kernel_source() + "later equ from_forth + 1\n");
    const auto kernel = small.build(": X LABEL later ; 40 2 + EQU from_forth");
    CHECK(thread_of(kernel, "X") == "LIT 43 EXIT");
}

TEST_CASE("a user's words follow the kernel's, and cannot see its hidden ones") {
    SmallKernel small;
    small.request.library = [](std::string_view name) -> std::optional<SourceFile> {
        if (name != "SQUARE") return std::nullopt;
        return SourceFile("square.f", ": SQUARE DUP * ;");
    };
    small.write("more.f", ": CUBE DUP SQUARE * ;");
    small.request.extensions = {small.write("mine.f", "NEEDS SQUARE NEEDS SQUARE INCLUDE more.f 3 CUBE .")};
    CHECK(small.build("").printed == "27 ");

    small.write("mine.f", ": MINE SECRET ;");
    CHECK(contains(error_of([&] { small.build("| : SECRET ;"); }), "mine.f:1:8: error: SECRET is undefined"));
    small.write("mine.f", "NEEDS CUBE");
    CHECK(contains(error_of([&] { small.build(""); }), "mine.f:1:7: error: no library has the word CUBE"));
}

TEST_CASE("a user's redefinition does not change what the compiler lays") {
    SmallKernel small;
    small.request.extensions = {small.write("mine.f", ": EXIT 9 . ; : IF 8 . ; : X IF ; X")};
    CHECK(small.build("").printed == "8 ");
}
