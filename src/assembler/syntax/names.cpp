#include "assembler/syntax/names.hpp"

#include "base/text/text.hpp"

namespace vft::assembler {
namespace {

using z80::Mnemonic;
using z80::Operand;

constexpr std::pair<std::string_view, Spelling> other_mnemonics[]{
    {"sli", {Mnemonic::sll}},
    {"exa", {Mnemonic::ex, {Operand::af, Operand::af_alternate}}},
    {"exd", {Mnemonic::ex, {Operand::de, Operand::hl}}},
    {"inf", {Mnemonic::in, {Operand::f, Operand::at_c}}},
};

constexpr std::pair<std::string_view, Operand> other_operands[]{
    {"xh", Operand::ixh}, {"hx", Operand::ixh}, {"xl", Operand::ixl}, {"lx", Operand::ixl},
    {"yh", Operand::iyh}, {"hy", Operand::iyh}, {"yl", Operand::iyl}, {"ly", Operand::iyl},
    {"s", Operand::m},    {"ns", Operand::p},
};

}  // namespace

Names::Names(Budget& budget) : arena_(budget), texts_(budget) {
    const auto add_mnemonic = [this](std::string_view text, Spelling spelling) {
        for_both_cases(text, [spelling](Name& name) {
            name.is_mnemonic = true;
            name.spelling = spelling;
        });
    };
    const auto add_operand = [this](std::string_view text, Operand operand) {
        for_both_cases(text, [operand](Name& name) { name.operand = operand; });
    };
    for (std::size_t n = 0; n < z80::mnemonic_count; ++n) {
        add_mnemonic(z80::name(static_cast<Mnemonic>(n)), {static_cast<Mnemonic>(n)});
    }
    for (auto n = static_cast<int>(Operand::a); n <= static_cast<int>(Operand::m); ++n) {
        add_operand(z80::name(static_cast<Operand>(n)), static_cast<Operand>(n));
    }
    for (const auto& [text, spelling] : other_mnemonics) add_mnemonic(text, spelling);
    for (const auto& [text, operand] : other_operands) add_operand(text, operand);
}

Name* Names::find(std::string_view text, std::uint64_t hash) const {
    return table_.find(
        hash, [text](const Name& name) { return text.size() <= longest_own_hash || name.text == text; });
}

Name* Names::find(std::string_view text) const { return find(text, hash_text(text)); }

Name& Names::intern(std::string_view text) {
    const std::uint64_t hash = hash_text(text);
    if (Name* found = find(text, hash)) return *found;
    return table_.add(
        hash, arena_.make(Name{texts_.copy_text(text), {}, text.starts_with('.') || text.starts_with('@')}));
}

Name& Names::intern_upper(std::string_view text) { return intern(to_upper(text)); }

}  // namespace vft::assembler
