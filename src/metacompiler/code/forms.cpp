#include "metacompiler/code/forms.hpp"

#include <algorithm>
#include <vector>

#include "base/text/text.hpp"

namespace vft::metacompiler {
namespace {

using M = z80::Mnemonic;
using O = z80::Operand;

// Any other mnemonic that takes no operand is its own op-code word.
// clang-format off
constexpr Opcode opcode_table[] = {
    {"LD", M::ld, {Fixup::destination, Fixup::source}},   {"LDN", M::ld, {Fixup::destination, O::byte}},
    {"LDX", M::ld, {Fixup::pair, O::word}},
    {"LD(X)A", M::ld, {Fixup::pair, O::a}},               {"LDA(X)", M::ld, {O::a, Fixup::pair}},
    {"LD()A", M::ld, {O::at_word, O::a}},                 {"LDA()", M::ld, {O::a, O::at_word}},
    {"LD()X", M::ld, {O::at_word, Fixup::pair}},          {"LDX()", M::ld, {Fixup::pair, O::at_word}},
    {"LD()HL", M::ld, {O::at_word, O::hl}},               {"LDHL()", M::ld, {O::hl, O::at_word}},
    {"LD()IX", M::ld, {O::at_word, O::ix}},               {"LDIX()", M::ld, {O::ix, O::at_word}},
    {"LD()IY", M::ld, {O::at_word, O::iy}},               {"LDIY()", M::ld, {O::iy, O::at_word}},
    {"LDAI", M::ld, {O::a, O::i}},                        {"LDIA", M::ld, {O::i, O::a}},
    {"LDAR", M::ld, {O::a, O::r}},                        {"LDRA", M::ld, {O::r, O::a}},
    {"LDIXH", M::ld, {O::ixh, Fixup::source}},            {"LDIXL", M::ld, {O::ixl, Fixup::source}},
    {"LDIYH", M::ld, {O::iyh, Fixup::source}},            {"LDIYL", M::ld, {O::iyl, Fixup::source}},
    {"LDSPHL", M::ld, {O::sp, O::hl}},
    {"LDSPIX", M::ld, {O::sp, O::ix}},                    {"LDSPIY", M::ld, {O::sp, O::iy}},
    {"PUSH", M::push, {Fixup::pair}},                     {"POP", M::pop, {Fixup::pair}},
    {"EXDEHL", M::ex, {O::de, O::hl}},                    {"EXAFAF", M::ex, {O::af, O::af_alternate}},
    {"EX(SP)HL", M::ex, {O::at_sp, O::hl}},
    {"EX(SP)IX", M::ex, {O::at_sp, O::ix}},               {"EX(SP)IY", M::ex, {O::at_sp, O::iy}},

    {"ADDA", M::add, {O::a, Fixup::source}},              {"ADDN", M::add, {O::a, O::byte}},
    {"ADCA", M::adc, {O::a, Fixup::source}},              {"ADCN", M::adc, {O::a, O::byte}},
    {"SBCA", M::sbc, {O::a, Fixup::source}},              {"SBCN", M::sbc, {O::a, O::byte}},
    {"SUBA", M::sub, {Fixup::source}},                    {"SUBN", M::sub, {O::byte}},
    {"ANDA", M::and_, {Fixup::source}},                   {"ANDN", M::and_, {O::byte}},
    {"XORA", M::xor_, {Fixup::source}},                   {"XORN", M::xor_, {O::byte}},
    {"ORA", M::or_, {Fixup::source}},                     {"ORN", M::or_, {O::byte}},
    {"CPA", M::cp, {Fixup::source}},                      {"CPN", M::cp, {O::byte}},
    {"INC", M::inc, {Fixup::destination}},                {"DEC", M::dec, {Fixup::destination}},
    {"INCX", M::inc, {Fixup::pair}},                      {"DECX", M::dec, {Fixup::pair}},
    {"ADDHL", M::add, {O::hl, Fixup::pair}},
    {"ADDIX", M::add, {O::ix, Fixup::pair}},              {"ADDIY", M::add, {O::iy, Fixup::pair}},
    {"ADCHL", M::adc, {O::hl, Fixup::pair}},              {"SBCHL", M::sbc, {O::hl, Fixup::pair}},

    {"RLC", M::rlc, {Fixup::source}},                     {"RRC", M::rrc, {Fixup::source}},
    {"RL", M::rl, {Fixup::source}},                       {"RR", M::rr, {Fixup::source}},
    {"SLA", M::sla, {Fixup::source}},                     {"SRA", M::sra, {Fixup::source}},
    {"SL1", M::sll, {Fixup::source}},                     {"SLL", M::sll, {Fixup::source}},
    {"SRL", M::srl, {Fixup::source}},                     {"BIT", M::bit, {Fixup::bit, Fixup::source}},
    {"SET", M::set, {Fixup::bit, Fixup::source}},         {"RES", M::res, {Fixup::bit, Fixup::source}},

    {"JP", M::jp, {O::word}},                             {"JPF", M::jp, {Fixup::condition, O::word}},
    {"JR", M::jr, {O::relative}},                         {"JRF", M::jr, {Fixup::jump_condition, O::relative}},
    {"CALL", M::call, {O::word}},                         {"CALLF", M::call, {Fixup::condition, O::word}},
    {"RETF", M::ret, {Fixup::condition}},                 {"RST", M::rst, {Fixup::restart}},
    {"DJNZ", M::djnz, {O::relative}},                     {"JPHL", M::jp, {O::at_hl}},
    {"JPIX", M::jp, {O::at_ix}},                          {"JPIY", M::jp, {O::at_iy}},
    {"NEXT", M::jp, {O::at_ix}},

    {"INA", M::in, {O::a, O::at_byte}},                   {"OUTA", M::out, {O::at_byte, O::a}},
    {"IN(C)", M::in, {Fixup::destination, O::at_c}},      {"OUT(C)", M::out, {O::at_c, Fixup::destination}},
    {"IM0", M::im, {O::literal}, 0},
    {"IM1", M::im, {O::literal}, 1},                      {"IM2", M::im, {O::literal}, 2},

    {"ADDHL,A", M::add, {O::hl, O::a}},                   {"ADDHL,", M::add, {O::hl, O::word}},
    {"ADDDE,A", M::add, {O::de, O::a}},                   {"ADDDE,", M::add, {O::de, O::word}},
    {"ADDBC,A", M::add, {O::bc, O::a}},                   {"ADDBC,", M::add, {O::bc, O::word}},
    {"BSLADE,B", M::bsla, {O::de, O::b}},                 {"BSRADE,B", M::bsra, {O::de, O::b}},
    {"BSRLDE,B", M::bsrl, {O::de, O::b}},                 {"BSRFDE,B", M::bsrf, {O::de, O::b}},
    {"BRLCDE,B", M::brlc, {O::de, O::b}},                 {"JP(C)", M::jp, {O::at_c}},
    {"MUL", M::mul, {O::d, O::e}},                        {"MIRRORA", M::mirror, {O::a}},
    {"NEXTREG", M::nextreg, {O::byte, O::byte}},          {"NEXTREGA", M::nextreg, {O::byte, O::a}},
    {"PUSHN", M::push, {O::word_high_first}},             {"TESTN", M::test, {O::byte}},
};
// clang-format on

std::optional<O> operand_among(std::string_view name, std::initializer_list<O> operands) {
    if (name == "CY") name = "c";
    for (const O operand : operands)
        if (equal_ignoring_case(name, z80::name(operand))) return operand;
    return std::nullopt;
}

std::optional<Fixup> numbered_fixup(std::string_view name) {
    if (name.size() == 1 && name[0] >= '0' && name[0] <= '7')
        return Fixup{Fixup::bit, O::literal, name[0] - '0'};
    if (name.size() == 2 && name[0] >= '0' && name[0] <= '3' && (name[1] == '0' || name[1] == '8'))
        return Fixup{Fixup::restart, O::literal, (name[0] - '0') * 16 + name[1] - '0'};
    return std::nullopt;
}

bool is_indexed(const Fixup& fixup) { return fixup.operand == O::ix_offset || fixup.operand == O::iy_offset; }

// Takes out the fixup for a role. The manual also writes a destination (IX+ with no quote.
std::optional<Fixup> take_fixup(std::vector<Fixup>& fixups, Fixup::Role role, bool indexed_is_destination) {
    auto found = fixups.end();
    if (role == Fixup::source)
        found = std::ranges::find_if(
            fixups, [](const Fixup& fixup) { return fixup.role == Fixup::source && is_indexed(fixup); });
    if (found == fixups.end()) found = std::ranges::find(fixups, role, &Fixup::role);
    if (found == fixups.end() && indexed_is_destination) found = std::ranges::find_if(fixups, is_indexed);
    if (found == fixups.end()) return std::nullopt;
    const Fixup taken = *found;
    fixups.erase(found);
    return taken;
}

// The few places where a fixup does not mean the operand that it names.
O operand_in_context(const Opcode& opcode, O operand) {
    if (opcode.name == "LD(X)A" || opcode.name == "LDA(X)")
        return operand == O::bc ? O::at_bc : operand == O::de ? O::at_de : O::none;
    if (operand == O::at_hl && opcode.mnemonic == M::in) return O::f;
    if (operand == O::at_hl && opcode.mnemonic == M::out) return O::literal;
    return operand;
}

// An index register stands in for HL throughout an addition, however many times it is named.
void spread_index_register(z80::Operands& operands) {
    for (const O index : {O::ix, O::iy})
        if (std::ranges::count(operands, index)) std::ranges::replace(operands, O::hl, index);
}

// LDX() and LD()X are ED instructions for every pair, though HL has a shorter one too.
const z80::Instruction* in_ed_form(const z80::Instruction* instruction) {
    for (const auto& other : z80::instructions())
        if (other.prefix == z80::Prefix::ed && other.mnemonic == M::ld &&
            other.operands == instruction->operands)
            return &other;
    return instruction;
}

}  // namespace

std::span<const Opcode> opcodes() { return opcode_table; }

std::optional<Opcode> opcode_named(std::string_view name) {
    const auto* const found = std::ranges::find(opcode_table, name, &Opcode::name);
    if (found != std::end(opcode_table)) return *found;
    const auto mnemonic = z80::mnemonic_named(to_lower(name));
    if (mnemonic && z80::find_instruction(*mnemonic)) return Opcode{z80::name(*mnemonic), *mnemonic};
    return std::nullopt;
}

std::optional<Fixup> fixup_named(std::string_view name) {
    if (name == "(IX+") return Fixup{Fixup::source, O::ix_offset};
    if (name == "(IY+") return Fixup{Fixup::source, O::iy_offset};
    if (name == "(IX'+") return Fixup{Fixup::destination, O::ix_offset};
    if (name == "(IY'+") return Fixup{Fixup::destination, O::iy_offset};
    if (!name.ends_with('|')) return std::nullopt;
    const bool quoted = name.ends_with("'|");
    name.remove_suffix(quoted ? 2 : 1);

    if (name != "CY") {
        if (const auto operand = operand_among(name, {O::a, O::b, O::c, O::d, O::e, O::h, O::l, O::at_hl}))
            return Fixup{quoted ? Fixup::destination : Fixup::source, *operand};
    }
    if (const auto operand = operand_among(name, {O::nz, O::z, O::nc, O::c, O::po, O::pe, O::p, O::m}))
        return Fixup{quoted ? Fixup::jump_condition : Fixup::condition, *operand};
    if (quoted) return std::nullopt;
    if (const auto operand = operand_among(name, {O::ixh, O::ixl, O::iyh, O::iyl}))
        return Fixup{Fixup::source, *operand};
    if (const auto operand = operand_among(name, {O::bc, O::de, O::hl, O::sp, O::af, O::ix, O::iy}))
        return Fixup{Fixup::pair, *operand};
    return numbered_fixup(name);
}

const z80::Instruction* instruction_for(const Opcode& opcode, std::span<const Fixup> fixups) {
    std::vector<Fixup> left(fixups.begin(), fixups.end());
    z80::Operands operands{};
    std::size_t count = 0;
    int literal = opcode.literal;
    for (const Slot& slot : opcode.slots) {
        if (!slot.role) {
            if (slot.operand != O::none) operands[count++] = slot.operand;
            continue;
        }
        const auto fixup = take_fixup(left, *slot.role, slot.role == Fixup::destination);
        if (!fixup) return nullptr;
        operands[count] = operand_in_context(opcode, fixup->operand);
        if (operands[count++] == O::none) return nullptr;
        literal += fixup->literal;
    }
    // An indexed shift, SET or RES can also copy its result to a register.
    if (left.size() == 1 && left[0].role == Fixup::source && count > 0 &&
        z80::carries_value(operands[count - 1])) {
        operands[count] = left[0].operand;
        left.clear();
    }
    if (opcode.mnemonic == M::add) spread_index_register(operands);
    const z80::Instruction* instruction =
        left.empty() ? z80::find_instruction(opcode.mnemonic, operands) : nullptr;
    if (instruction && std::ranges::count(operands, O::literal))
        return z80::with_literal(*instruction, literal);
    if (instruction && (opcode.name == "LDX()" || opcode.name == "LD()X")) return in_ed_form(instruction);
    return instruction;
}

}  // namespace vft::metacompiler
