// Fills in a planned instruction's values, checks their ranges and emits it.
#include <fmt/core.h>

#include "assembler/pass.hpp"

namespace vft::assembler {
namespace {

bool fits_signed_byte(std::int64_t number) { return number >= -128 && number <= 127; }

void report_long_jump(Pass& pass, std::int64_t distance, std::string_view target) {
    const std::int64_t miss = distance > 0 ? distance - 127 : -128 - distance;
    pass.reporter.error(
        fmt::format("this jump is {} byte{} too far: it goes {:+}, and the range is -128 to +127", miss,
                    miss == 1 ? "" : "s", distance),
        target);
}

std::string_view allowed_literals(z80::Mnemonic mnemonic) {
    switch (mnemonic) {
        case z80::Mnemonic::rst: return "a multiple of 8 from 0 to 56";
        case z80::Mnemonic::im: return "0, 1 or 2";
        case z80::Mnemonic::out: return "a register or 0";
        default: return "a bit from 0 to 7";
    }
}

int offset_of_operand(const z80::Instruction& instruction, std::size_t n) {
    const bool follows_offset = n == 1 && z80::carries_value(instruction.operands[0]) &&
                                instruction.operands[0] != z80::Operand::literal;
    return (instruction.prefix == z80::Prefix::none ? 1 : 2) + (follows_offset ? 1 : 0);
}

void emit_instruction(Pass& pass, const z80::Instruction& instruction, const z80::Encoding& encoding) {
    pass.timing.total.plain += instruction.cost.tstates;
    pass.timing.total.taken += instruction.taken.tstates;
    pass.code.emit_short(encoding.bytes, encoding.length);
}

void run_step(Pass& pass, const Step& step) {
    using z80::Operand;
    const z80::Instruction* instruction = step.instruction;
    z80::Values values{};
    pass.at.here = pass.code.address();
    for (std::size_t n = 0; n < step.values.size(); ++n) {
        const Operand operand = instruction->operands[n];
        if (!z80::carries_value(operand)) continue;
        const Value value = step.values[n] != nullptr ? pass.values.evaluate(*step.values[n]) : Value{};
        const std::string_view text = step.values[n] != nullptr ? step.values[n]->text : "";
        std::int64_t number = value.number;
        if (operand == Operand::ix_offset || operand == Operand::iy_offset) {
            number += step.extra_offset;
            if (!fits_signed_byte(number) && value.known) {
                pass.reporter.error(fmt::format("the offset is {}, but must be from -128 to 127", number),
                                    text);
            }
        } else if (operand == Operand::relative) {
            number -= pass.code.address() + instruction->length;
            if (!fits_signed_byte(number) && value.known) report_long_jump(pass, number, text);
        } else if (operand != Operand::literal) {
            pass.values.check_size(value, operand == Operand::byte || operand == Operand::at_byte ? 1 : 2,
                                   text);
        } else if (const z80::Instruction* sibling = z80::with_literal(*instruction, value.number)) {
            instruction = sibling;
            if (instruction->mnemonic == z80::Mnemonic::out) {
                pass.reporter.warn("out0", "a CMOS Z80 sends 255 for 'out (c),0'");
            }
        } else if (value.known) {
            pass.reporter.error(fmt::format("'{}' takes {}, not {}", z80::name(instruction->mnemonic),
                                            allowed_literals(instruction->mnemonic), number),
                                text);
        }
        if (operand == Operand::at_word && n == 1 && number >= 0 && number < 256 && value.known &&
            text[0] == '(') {
            pass.reporter.warn("rdlow", "this reads memory below address 256; is a value meant?", text);
        }
        if (pass.code.relocatable && step.values[n] != nullptr && operand != Operand::relative) {
            pass.relocator.add(pass.relocator.movement(*step.values[n]), offset_of_operand(*instruction, n),
                               operand, text);
        }
        values[n] = static_cast<std::int32_t>(number);
    }
    emit_instruction(pass, *instruction, z80::encode(*instruction, values));
}

// Where "label+*" points: at the instruction's immediate value.
int offset_of_value(const Plan& plan) {
    using z80::Operand;
    const z80::Instruction& instruction = *plan.steps[0].instruction;
    for (const std::size_t n : {1, 0}) {
        const Operand operand = instruction.operands[n];
        if (operand >= Operand::at_word && operand != Operand::literal)
            return offset_of_operand(instruction, n);
    }
    return 0;
}

}  // namespace

void run_instruction(Pass& pass, Statement& statement) {
    const bool label_needs_plan = statement.label_offset == Head::operand_offset;
    if (statement.label != nullptr && !label_needs_plan)
        pass.labels.define_label(statement, statement.label_offset);
    if (statement.plan == nullptr) statement.plan = &plan_instruction(pass.work, statement);
    const Plan& plan = *statement.plan;
    if (label_needs_plan) {
        pass.labels.define_label(statement, offset_of_value(plan));
        if (offset_of_value(plan) == 0) throw Fault{"'+*' needs an instruction with a value in it"};
    }
    if (plan.is_fake) pass.reporter.warn("fake", "this is a fake instruction");
    if (pass.sld && pass.code.has_device())
        pass.sld->add(*pass.at.frame, pass.code.page(), pass.code.address(), 'T', "");
    pass.spend(plan.steps.size());
    if (plan.fixed.length != 0) return emit_instruction(pass, *plan.steps[0].instruction, plan.fixed);
    for (const Step& step : plan.steps) run_step(pass, step);
}

}  // namespace vft::assembler
