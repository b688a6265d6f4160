// CODE words, compiled and lowered, against the assembler's bytes for the same instructions.
#include "assembler/assembler.hpp"
#include "metacompiler/code/lower.hpp"
#include "metacompiler/code/notation_help.hpp"
#include "unit/metacompiler/inspect.hpp"

using namespace vft;
using namespace vft::test;

namespace {

std::string lowered(std::string_view forth, bool z80n = true) {
    return metacompiler::lower_code_words(SourceFile("words.f", forth), z80n);
}

void check_code(std::string_view notation, std::string_view assembly) {
    CAPTURE(notation);
    const std::string forth = fmt::format("CODE X {} C;", notation);
    const Bytes expected = assembler::assemble_text(fmt::format(" {}", assembly));
    CHECK(bytes_of(SmallKernel().build(forth), "X") == expected);
    CHECK(bytes_of(SmallKernel().build(lowered(forth)), "X") == expected);
}

}  // namespace

TEST_CASE("each example that help gives is the instruction that it says") {
    for (const metacompiler::NotationExample& example : metacompiler::notation_examples())
        check_code(example.notation, example.assembly);
    CHECK(metacompiler::explain_notation("ldx").starts_with("LDX DE| 5 NN,\n"));
    CHECK(contains(metacompiler::explain_notation("swapnib"), "the Z80N's swapnib"));
    CHECK(contains(metacompiler::explain_notation("NN,"), "a word"));
    CHECK(metacompiler::explain_notation("DUP").empty());
}

TEST_CASE("the reference page shows the notation as help does") {
    const std::string help = metacompiler::explain_notation("CODE");
    CHECK(contains(read_text(project_root() / "docs/reference/code-words.md"),
                   help.substr(help.find("Operands"))));
}

TEST_CASE("loads") {
    check_code("LD A'| (HL)| LDN B'| 5 N, LDX DE| $1234 NN, LDX IY| 1 NN, LD(X)A BC| LDA(X) DE| LDAI LDSPIX",
               "ld a,(hl) : ld b,5 : ld de,$1234 : ld iy,1 : ld (bc),a : ld a,(de) : ld a,i : ld sp,ix");
    check_code("LD()A 1 AA, LDA() 2 AA, LD()X SP| 3 AA, LDX() BC| 4 AA, LDHL() 5 AA, LD()IY 6 AA, LDIXH B|",
               "ld (1),a : ld a,(2) : ld (3),sp : ld bc,(4) : ld hl,(5) : ld (6),iy : ld ixh,b");
}

TEST_CASE("indexed operands") {
    check_code("LD A'| (IX+ 1 2 + )| LD (IY'+ -2 )| B| LD (IY+ 4 )| C| LD(IX+ 5 )| D| LDN (IX'+ 6 )| 7 N,",
               "ld a,(ix+3) : ld (iy-2),b : ld (iy+4),c : ld (ix+5),d : ld (ix+6),7");
    check_code("bit 5| (iy+ 1 )| RL B| (IY+ 2 )| RES 1| C| (IX+ 3 )| INC (IX'+ 4 )| SUBA (IY+ 5 )|",
               "bit 5,(iy+1) : rl (iy+2),b : res 1,(ix+3),c : inc (ix+4) : sub (iy+5)");
}

TEST_CASE("arithmetic, stack and ports") {
    check_code(
        "ADDA E| SBCN 1 N, XORA A| CPN -1 N, DEC L'| INCX SP| ADDHL DE| ADDIY IY| SBCHL BC| SL1 H| SET 7| A|",
        "add a,e : sbc a,1 : xor a : cp 255 : dec l : inc sp : add hl,de : add iy,iy : sbc hl,bc : sll h : "
        "set 7,a");
    check_code(
        "PUSH AF| POP IX| EX(SP)HL EXAFAF EXX LDIR IM2 INA 254 P, OUT(C) A'| IN(C) (HL)'| OUT(C) (HL)'| PSH1",
        "push af : pop ix : ex (sp),hl : ex af,af' : exx : ldir : im 2 : in a,(254) : out (c),a : in f,(c)\n"
        " out (c),0 : push hl : jp (ix)");
}

TEST_CASE("jumps") {
    check_code("JPF PE| 9 AA, CALLF CY| 8 AA, RETF NZ| RST 10| JPHL JR 2 D, NEXT",
               "jp pe,9 : call c,8 : ret nz : rst $10 : jp (hl) : jr $+4 : jp (ix)");
    check_code("HERE NOP JRF Z'| HOLDPLACE NOP HERE DISP, DJNZ BACK,", "nop : jr z,$+3 : nop : djnz $-4");
    check_code("JRF CY'| HOLDPLACE NOP ELSE, CPL THEN,", "jr c,$+5 : nop : jr $+3 : cpl");
}

TEST_CASE("Z80N instructions") {
    check_code(
        "MUL ADDHL,A ADDDE, 5 NN, BSLADE,B PUSHN $1234 LH, NEXTREG 7 P, 3 N, NEXTREGA 8 P, TESTN 1 N, "
        "MIRRORA",
        "mul d,e : add hl,a : add de,5 : bsla de,b : push $1234 : nextreg 7,3 : nextreg 8,a : test 1 : "
        "mirror a");
    CHECK(contains(error_of([] { lowered("CODE X MUL C;", false); }),
                   "words.f:1:8: error: MUL is a Z80N instruction"));
}

TEST_CASE("a wrong instruction is refused where it is written") {
    CHECK(fault_in("CODE X LDN B'| 0 NOP C;") ==
          "1:18: error: the instruction before this, LDN B'|, still needs its N,");
    CHECK(fault_in("CODE X INC B| C;") == "1:15: error: INC B| is not an instruction");
    CHECK(fault_in("CODE X PUSH NC| NOP C;") == "1:17: error: PUSH NC| is not an instruction");
    CHECK(fault_in("CODE X CALL 5 N, C;") == "1:15: error: CALL takes AA, here, not N,");
    CHECK(fault_in("CODE X NOP A| C;") == "1:12: error: no instruction is waiting for the operand A|");
    CHECK(fault_in("CODE X LDN A'| 256 N, C;") == "1:20: error: a byte must be from -128 to 255, not 256");
    CHECK(contains(fault_in("CODE X HERE 200 ALLOT JR BACK, C;"),
                   "a relative jump must be from -128 to 127, not -202"));
}

TEST_CASE("a ;CODE word's children call its code") {
    const auto kernel = SmallKernel().build(": MAKER CREATE ;CODE NEXT C; MAKER CHILD");
    const auto& maker = word_named(kernel, "MAKER");
    CHECK(word_at(bytes_of(kernel, "CHILD"), 1) == maker.xt + maker.size - 2);
}

TEST_CASE("lowering keeps expressions, comments and lines") {
    CHECK(lowered("CODE X ( -- ) \\ POP it.\n  LDX HL| BASE 2+ NN,  \\ why\n  NEXT C;\n") ==
          "CODE X ( -- ) \\ POP it.\n  $21 C, BASE 2+ ,  \\ why\n  $E9DD , SMUDGE\n");
    CHECK(lowered(": M CREATE ;CODE NOP C;\n") == ": M CREATE ;CODE $00 C, SMUDGE\n");
}

TEST_CASE("lowering leaves alone what only looks like a CODE word") {
    for (const std::string_view text : {": CODE CODE NEXT ;\n", "' CODE DROP NEXT\n",
                                        "( CODE X ) NOP .\" CODE X NOP\"\n", "CODE X $F3 C, SMUDGE NOP\n"})
        CHECK(lowered(text) == text);
}
