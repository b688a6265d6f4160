// What the metacompiler says about bad source, and its limits.
#include "unit/metacompiler/inspect.hpp"

using namespace vft;
using namespace vft::test;

TEST_CASE("an undefined word is named with its place and a suggestion") {
    CHECK(fault_in("\n: X DUP SWAPP ;") == "2:9: error: SWAPP is undefined; did you mean 'SWAP'?");
    CHECK(fault_in("1 DROPP") == "1:3: error: DROPP is undefined; did you mean 'DROP'?");
    CHECK(contains(fault_in(": X X ;"), "RECURSE"));
    CHECK(contains(fault_in("LABEL do_colom DROP"), "1:7: error: there is no label do_colom; did you mean"));
    CHECK(fault_in(": X LATE ; : LATE ; IMMEDIATE") ==
          "1:5: error: LATE is immediate, so it must be defined before this use");
}

TEST_CASE("every undefined word is reported in one build") {
    const auto text = error_of([] { SmallKernel().build(": X FIRST-ONE ; : Y SECOND-ONE ;"); });
    CHECK(contains(text, "FIRST-ONE is undefined"));
    CHECK(contains(text, "SECOND-ONE is undefined"));
}

TEST_CASE("unbalanced structures point at the part that is open") {
    CHECK(fault_in(": X IF ;") == "1:8: error: X ends with its IF still open");
    CHECK(contains(error_of([] { SmallKernel().build(": X DO\nIF LOOP ;"); }),
                   "2:1: note: this IF is still open"));
    CHECK(fault_in(": X THEN ;") == "1:5: error: there is no IF for this to match");
    CHECK(fault_in(": X BEGIN THEN ;") == "1:11: error: there is no IF for this to match");
    CHECK(fault_in(": X LEAVE ;") == "1:5: error: LEAVE is outside any DO loop");
    CHECK(fault_in("1 IF") == "1:3: error: IF can only be used in a definition");
    CHECK(fault_in(": X DUP") == "1:3: error: the definition of X has no ;");
    CHECK(fault_in("CODE X NOP : Y ;") == "1:6: error: the CODE word X has no C;");
    CHECK(contains(fault_in("0 [IF] 1"), "the file ends with no [THEN]"));
    CHECK(fault_in("VARIABLE\nV") == "1:1: error: a name must follow, on the same line");
}

TEST_CASE("what cannot run during the build says so") {
    CHECK(fault_in("PORT@") == "1:1: error: PORT@ is machine code, which cannot run during the build");
    CHECK(contains(fault_in(": X Y ; X : Y ;"), "1:9: error: this runs a word that is not defined yet"));
    CHECK(fault_in("DROP") == "1:1: error: the stack is empty");
    CHECK(fault_in("1 0 /") == "1:5: error: division by zero");
}

TEST_CASE("a fault in a loaded file also names the line that loaded it") {
    const SmallKernel small;
    small.write("inner.f", "DROP");
    const auto text = error_of([&] { small.build("\nINCLUDE inner.f"); });
    CHECK(contains(text, "inner.f:1:1: error: the stack is empty"));
    CHECK(contains(text, "words.f:2:9: note: in the file loaded here"));
    CHECK(contains(fault_in("INCLUDE absent.f"), "absent.f"));
}

TEST_CASE("runaway code is stopped") {
    CHECK(contains(fault_in(": X BEGIN AGAIN ; X"), "1:19: error: the build has run 300000 steps"));
    CHECK(contains(fault_in("0 >IN !"), "endless loop"));
    CHECK(contains(fault_in(": X RECURSE ; X"), "runaway recursion"));
    CHECK(contains(fault_in(": X BEGIN 1 AGAIN ; X"), "the stack has more than 4096 cells"));
    CHECK(contains(fault_in("INCLUDE words.f"), "includes itself"));
    CHECK(contains(fault_in("SOURCE EVALUATE"), "nested more than 32 deep"));
    CHECK(contains(fault_in(": X BEGIN 0 , AGAIN ; X"), "the dictionary is full"));
    CHECK(contains(fault_in("$1FFC HP ! : X ;"), "the first heap page is full"));
}

TEST_CASE("what a runaway loop heaps up has limits") {
    SmallKernel small;
    small.request.max_steps = 10'000'000;
    const auto error_in = [&](const std::string& forth) { return error_of([&] { small.build(forth); }); };
    CHECK(contains(error_in("' Q DROP 0 >IN !"), "more than 100000 times before"));
    CHECK(contains(error_in(": X BEGIN [COMPILE] IF DROP DROP -4 ALLOT AGAIN ; IMMEDIATE : Y X ;"),
                   "more than 4096 control structures are open"));
    CHECK(contains(error_in(":NONAME ; DROP -5 ALLOT 0 >IN !"), "more than 20000 words"));
    CHECK(contains(error_in(": X BEGIN HERE 999 TYPE AGAIN ; X"), "printed more than a megabyte"));
    CHECK(contains(error_in(": X 300 0 DO ['] EXECUTE LOOP EXECUTE ; X"), "nested more than 256 deep"));
}

TEST_CASE("messages, and searches among namesakes, cost steps") {
    std::string unclosed;
    std::string namesakes;
    for (int n = 0; n < 400; ++n) unclosed += ".( x\n";
    for (int n = 0; n < 2000; ++n) namesakes += "| CREATE X  X DROP X DROP\n";
    CHECK(contains(fault_in(unclosed), "has run 300000 steps"));
    CHECK(contains(fault_in(namesakes), "has run 300000 steps"));
}

TEST_CASE("a fault in Forth comes after the assembler's earlier errors, and hides what follows from it") {
    const SmallKernel small;
    small.write("kernel.asm",
                " assert 0,the cause\n dw lost\n" + small_kernel_source() + " assert 0,noise\n");
    const auto text = error_of([&] { small.build("LABEL lost DROP DROP 1 EQU lost"); });
    CHECK(text.find("the cause") < text.find("the stack is empty"));
    CHECK(contains(text, "the stack is empty"));
    CHECK(!contains(text, "noise"));
    CHECK(!contains(text, "not defined"));
    CHECK(!contains(text, "no label"));
}

TEST_CASE("a word with no digits is zero, with a warning, unless it is defined further on") {
    const auto kernel = SmallKernel().build(": X ... $ ;  -- . . % .");
    CHECK(thread_of(kernel, "X") == "LIT 0 LIT 0 LIT 0 EXIT");
    CHECK(kernel.printed == "0 0 0 ");
    REQUIRE(kernel.warnings.size() == 4);
    CHECK(kernel.warnings[0].message == "... is no word and has no digits, so it is read as zero");
    const auto forward = SmallKernel().build(": X ... ;  : ... ;");
    CHECK(thread_of(forward, "X") == "... EXIT");
    CHECK(forward.warnings.empty());
}

TEST_CASE("sizes past their limits are refused") {
    CHECK(contains(fault_in(": " + std::string(32, 'N') + " ;"), "32 characters, and the most is 31"));
    CHECK(contains(fault_in(",\" " + std::string(256, 's') + "\""), "256 characters, and the most is 255"));
    CHECK(contains(fault_in(std::string(4001, ' ')), "longer than 4000"));
    SmallKernel small;
    small.request.symbols["STACK_TOP"] = 0x9000;
    CHECK(contains(error_of([&] { small.build("$9000 HERE - 25 + ALLOT"); }),
                   "25 bytes past the top of the stack"));
}

TEST_CASE("cells left on the stack earn a warning") {
    const auto kernel = SmallKernel().build("1 2");
    REQUIRE(kernel.warnings.size() == 1);
    CHECK(kernel.warnings[0].message == "the file ends with 2 left on the stack");
}
