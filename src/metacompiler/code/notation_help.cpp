#include "metacompiler/code/notation_help.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "metacompiler/code/notation.hpp"
#include "z80/isa/disassembler.hpp"

namespace vft::metacompiler {
namespace {

constexpr std::string_view notation_rules =
    R"(After NEEDS ASSEMBLER, an instruction in a CODE word is an op-code word, its operands, then its values:

    CODE TWICE ( n -- 2n )  POP HL|  ADDHL HL|  PUSH HL|  NEXT  C;

Operands
    source       A| B| C| D| E| H| L| (HL)| IXH| IXL| IYH| IYL|   (IX+ n )|  (IY+ n )|
    destination  A'| B'| C'| D'| E'| H'| L'| (HL)'|               (IX'+ n )|  (IY'+ n )|
    pair         BC| DE| HL| SP| AF| IX| IY|
    condition    NZ| Z| NC| CY| PO| PE| P| M|    after JRF: NZ'| Z'| NC'| CY'|
    bit          0| to 7|                        after RST: 00| 08| to 38|
Values, which Forth works out
    n N,  a byte     n NN,  a word     n AA,  an address     n P,  a port or a Next register
    n D,  a jump's distance            n LH,  a word, high byte first
Jumps
    back         HERE ... DJNZ BACK,
    forward      JRF Z'| HOLDPLACE ... HERE DISP,     or     JRF Z'| HOLDPLACE ... ELSE, ... THEN,
Endings
    NEXT goes back to Forth. PSH1 pushes HL first, and PSH2 pushes DE and HL.
)";

std::string_view sample_operand(Fixup::Role role) {
    constexpr std::string_view by_role[]{"C|", "B'|", "DE|", "NZ|", "NZ'|", "3|", "10|"};
    return by_role[role];
}

NotationExample example_of(const Opcode& opcode) {
    constexpr std::int32_t sample_value = 5;
    NotationExample example{std::string(opcode.name)};
    std::vector<Fixup> fixups;
    for (const Slot& slot : opcode.slots) {
        if (!slot.role) continue;
        example.notation += fmt::format(" {}", sample_operand(*slot.role));
        fixups.push_back(*fixup_named(sample_operand(*slot.role)));
    }
    const z80::Instruction& instruction = *instruction_for(opcode, fixups);
    z80::Labels labels;
    for (std::size_t n = 0; n < instruction.operands.size(); ++n) {
        const std::optional<Commaer> commaer = commaer_for(instruction, n);
        if (commaer) example.notation += fmt::format(" {} {}", sample_value, name_of(*commaer));
        if (const int end = instruction.length + sample_value; commaer == Commaer::distance)
            labels[end] = fmt::format("$+{}", end);
    }
    example.assembly =
        z80::to_text(z80::decode(z80::encode(instruction, {sample_value, sample_value}).view(), 0), labels);
    example.needs_z80n = instruction.standing == z80::Standing::z80n;
    return example;
}

std::string in_columns(bool z80n) {
    std::string text;
    bool starts_line = true;
    for (const NotationExample& example : notation_examples()) {
        if (example.needs_z80n != z80n) continue;
        text += fmt::format("    {:<20}{:<16}", example.notation, example.assembly);
        if ((starts_line = !starts_line)) text = std::string(trim_end(text)) + '\n';
    }
    return starts_line ? text : std::string(trim_end(text)) + '\n';
}

}  // namespace

std::vector<NotationExample> notation_examples() {
    std::vector<NotationExample> examples;
    for (const Opcode& opcode : opcodes()) examples.push_back(example_of(opcode));
    return examples;
}

std::string explain_notation(std::string_view word) {
    const std::string name = to_upper(word);
    if (name == "CODE" || name == ";CODE" || name == "ASSEMBLER") {
        return fmt::format(
            "{}Op-codes. One with no operand, such as EXX or LDIR, is its mnemonic.\n{}Z80N op-codes\n{}",
            notation_rules, in_columns(false), in_columns(true));
    }
    if (const std::optional<Opcode> opcode = opcode_named(name)) {
        const NotationExample example = example_of(*opcode);
        return fmt::format("{}\n    In a CODE word, this is {}'s {}. See 'vft help CODE'.\n",
                           to_upper(example.notation), example.needs_z80n ? "the Z80N" : "the Z80",
                           example.assembly);
    }
    return is_operand_word(name) ? std::string(notation_rules) : "";
}

}  // namespace vft::metacompiler
