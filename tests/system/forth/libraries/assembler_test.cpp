// Every form of the ASSEMBLER vocabulary, against the Z80 assembler and the metacompiler.
#include "assembler/assembler.hpp"

#include <algorithm>

#include "base/text/text.hpp"
#include "metacompiler/code/lower.hpp"
#include "system/forth/kernel/booted.hpp"

namespace vft::test {
namespace {

struct Form {
    std::string forth;
    std::string z80;
};
using Forms = std::vector<Form>;

// Each of the first followed by each of the second.
Forms operator*(const Forms& heads, const Forms& tails) {
    Forms forms;
    for (const Form& head : heads) {
        for (const Form& tail : tails) forms.push_back({head.forth + " " + tail.forth, head.z80 + tail.z80});
    }
    return forms;
}

Forms operator+(Forms left, const Forms& right) {
    left.insert(left.end(), right.begin(), right.end());
    return left;
}

Forms one(std::string forth, std::string z80) { return {{std::move(forth), std::move(z80)}}; }

// Names that the two notations share, but for what each adds at the end.
Forms named(std::string_view names, std::string_view forth_end, std::string_view z80_end = "") {
    Forms forms;
    for (const std::string_view name : split_words(names)) {
        forms.push_back({std::string(name).append(forth_end), std::string(name).append(z80_end)});
    }
    return forms;
}

struct Operands {
    Forms comma = one("", ",");
    Forms byte = one("$A5 N,", "$A5");
    Forms word = one("$1234 NN,", "$1234");
    Forms address = one("$1234 AA,", "$1234");
    Forms memory = one("$1234 AA,", "($1234)");
    Forms port = one("$FE P,", "$FE");
    Forms source = named("B C D E H L A", "|");
    Forms target = named("B C D E H L A", "'|");
    Forms indexed = {{"(IX+ 5 )|", "(IX+5)"}, {"(IY+ -128 )|", "(IY-128)"}};
    Forms source_in_memory = named("(HL)", "|") + indexed;
    Forms target_in_memory = {{"(HL)'|", "(HL)"}, {"(IX'+ 127 )|", "(IX+127)"}, {"(IY'+ -1 )|", "(IY-1)"}};
    Forms any_source = source + source_in_memory;
    Forms any_target = target + target_in_memory;
    Forms halves = named("IXH IXL IYH IYL", "|");
    Forms pair = named("BC DE HL SP", "|");
    Forms index = named("IX IY", "|");
};

Forms loads(const Operands& o) {
    const Forms ld = one("LD", "LD ");
    const Forms stored_pair = named("BC DE SP", "|") + o.index;
    return ld * o.target * o.comma * o.any_source + ld * o.target_in_memory * o.comma * o.source +
           ld * named("B C D E A", "'|", ",") * o.halves +
           Forms{{"LDIXH", "LD IXH,"}, {"LDIXL", "LD IXL,"}} * named("B C D E A IXH IXL", "|") +
           Forms{{"LDIYH", "LD IYH,"}, {"LDIYL", "LD IYL,"}} * named("B C D E A IYH IYL", "|") +
           Forms{{"LD(IX+ 3 )|", "LD (IX+3),"}, {"LD(IY+ -3 )|", "LD (IY-3),"}} * o.source +
           one("LDN", "LD ") * o.any_target * o.comma * o.byte +
           one("LDX", "LD ") * (o.pair + o.index) * o.comma * o.word +
           one("LDX()", "LD ") * stored_pair * o.comma * o.memory +
           one("LD()X", "LD ($1234),") * stored_pair * one("$1234 AA,", "") +
           Forms{{"LDA()", "LD A,"}, {"LDHL()", "LD HL,"}, {"LDIX()", "LD IX,"}, {"LDIY()", "LD IY,"}} *
               o.memory +
           Forms{{"LD()A", "LD ($1234),A"},           {"LD()HL", "LD ($1234),HL"},
                 {"LD()IX", "LD ($1234),IX"},         {"LD()IY", "LD ($1234),IY"},
                 {"LDX() HL|", "DB $ED,$6B,$34,$12"}, {"LD()X HL|", "DB $ED,$63,$34,$12"}} *
               one("$1234 AA,", "") +
           one("LD(X)A", "LD (") * named("BC DE", "|", "),A") +
           one("LDA(X)", "LD A,(") * named("BC DE", "|", ")") +
           named("PUSH POP", "", " ") * named("BC DE HL AF IX IY", "|") +
           Forms{{"LDAI", "LD A,I"},         {"LDAR", "LD A,R"},         {"LDIA", "LD I,A"},
                 {"LDRA", "LD R,A"},         {"LDSPHL", "LD SP,HL"},     {"LDSPIX", "LD SP,IX"},
                 {"LDSPIY", "LD SP,IY"},     {"EXAFAF", "EX AF,AF'"},    {"EXDEHL", "EX DE,HL"},
                 {"EX(SP)HL", "EX (SP),HL"}, {"EX(SP)IX", "EX (SP),IX"}, {"EX(SP)IY", "EX (SP),IY"}};
}

Forms arithmetic(const Operands& o) {
    const auto operations = [](std::string_view end) {
        return named("ADD ADC SBC", end, " A,") + named("SUB AND XOR OR CP", end, " ");
    };
    return operations("A") * (o.any_source + o.halves) + operations("N") * o.byte +
           named("INC DEC", "", " ") * o.any_target + named("INC DEC", "X", " ") * (o.pair + o.index) +
           named("ADD ADC SBC", "HL", " HL,") * o.pair + one("ADDIX", "ADD IX,") * named("BC DE IX SP", "|") +
           one("ADDIY", "ADD IY,") * named("BC DE IY SP", "|");
}

Forms shifts_and_bits(const Operands& o) {
    const Forms shifts = named("RLC RRC RL RR SLA SRA SLL SRL", "", " ") + one("SL1", "SLL ");
    const Forms bits = named("0 1 2 3 4 5 6 7", "|", ",");
    Forms copying;
    for (const Form& copy : o.source) {
        for (const Form& place : o.indexed)
            copying.push_back({copy.forth + " " + place.forth, place.z80 + "," + copy.z80});
    }
    return shifts * (o.any_source + copying) + named("BIT RES SET", "", " ") * bits * o.any_source +
           named("RES SET", "", " ") * bits * copying;
}

Forms jumps_and_ports(const Operands& o) {
    const Forms conditions = named("NZ Z NC PO PE P M", "|") + one("CY|", "C");
    const Forms near_conditions = named("NZ Z NC", "'|", ",") + one("CY'|", "C,");
    const Forms displacements = {{"127 D,", "$+129"}, {"-128 D,", "$-126"}};
    return named("JP CALL", "", " ") * o.address +
           named("JP CALL", "F", " ") * conditions * o.comma * o.address + one("RETF", "RET ") * conditions +
           (named("JR DJNZ", "", " ") + one("JRF", "JR ") * near_conditions) * displacements +
           one("RST", "RST $") * named("00 08 10 18 20 28 30 38", "|") +
           one("IN(C)", "IN ") * o.target * one("", ",(C)") + one("OUT(C)", "OUT (C),") * o.target +
           Forms{{"JPHL", "JP (HL)"},
                 {"JPIX", "JP (IX)"},
                 {"JPIY", "JP (IY)"},
                 {"NEXT", "JP (IX)"},
                 {"IM0", "IM 0"},
                 {"IM1", "IM 1"},
                 {"IM2", "IM 2"},
                 {"INA $FE P,", "IN A,($FE)"},
                 {"OUTA $FE P,", "OUT ($FE),A"},
                 {"IN(C) (HL)'|", "IN F,(C)"},
                 {"OUT(C) (HL)'|", "OUT (C),0"}};
}

Forms without_operands() {
    return named(
        "NOP HALT DI EI EXX DAA CPL SCF CCF NEG RLCA RRCA RLA RRA RLD RRD RET RETI RETN "
        "LDI LDD LDIR LDDR CPI CPD CPIR CPDR INI IND INIR INDR OUTI OUTD OTIR OTDR",
        "");
}

Forms next_extensions(const Operands& o) {
    const Forms sums = {{"ADDHL,", "ADD HL,"}, {"ADDDE,", "ADD DE,"}, {"ADDBC,", "ADD BC,"}};
    return named("SWAPNIB OUTINB PIXELDN PIXELAD SETAE LDIX LDWS LDDX LDIRX LDPIRX LDDRX", "") +
           named("BSLA BSRA BSRL BSRF BRLC", "DE,B", " DE,B") + sums * o.word +
           one("TESTN", "TEST ") * o.byte + one("NEXTREG", "NEXTREG ") * o.port * o.comma * o.byte +
           Forms{{"ADDHL,A", "ADD HL,A"},           {"ADDDE,A", "ADD DE,A"},
                 {"ADDBC,A", "ADD BC,A"},           {"MUL", "MUL D,E"},
                 {"MIRRORA", "MIRROR A"},           {"JP(C)", "JP (C)"},
                 {"PUSHN $1234 LH,", "PUSH $1234"}, {"NEXTREGA 7 P,", "NEXTREG 7,A"}};
}

// The bytes that a source lays in the dictionary, where it defines one CODE word.
Bytes code_laid(runner::Session& session, const std::string& source) {
    session.include({"forms.f", "MARKER GONE\n" + source + "\n' FORMS HERE"});
    const std::vector<std::uint16_t> ends = session.stack();
    Bytes bytes = session.machine().read(ends.at(0), ends.at(1) - ends.at(0));
    session.evaluate("2DROP GONE");
    return bytes;
}

// The first form whose bytes are not in their place; empty if there is none.
std::string first_wrong_form(const Forms& forms, const Bytes& laid) {
    auto next = laid.begin();
    for (const Form& form : forms) {
        const Bytes expected = assembler::assemble_text(" " + form.z80);
        const auto difference = std::mismatch(expected.begin(), expected.end(), next, laid.end());
        if (difference.first != expected.end()) return form.forth;
        next = difference.second;
    }
    return next == laid.end() ? "" : "bytes after the last form";
}

}  // namespace

TEST_CASE("the ASSEMBLER vocabulary and the metacompiler lay the Z80 assembler's bytes for every form") {
    const Operands operands;
    const Forms forms = loads(operands) + arithmetic(operands) + shifts_and_bits(operands) +
                        jumps_and_ports(operands) + without_operands() + next_extensions(operands);
    CHECK(forms.size() > 1100);
    std::string source = "CODE FORMS\n";
    for (const Form& form : forms) source += form.forth + "\n";
    source += "C;";

    runner::Session session(built_image("next"));
    const std::string lowered = metacompiler::lower_code_words({"forms.f", source}, true);
    CHECK(first_wrong_form(forms, code_laid(session, lowered)) == "");
    session.need("ASSEMBLER");
    CHECK(first_wrong_form(forms, code_laid(session, source)) == "");
}

}  // namespace vft::test
