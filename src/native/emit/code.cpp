#include "native/emit/code.hpp"

#include <stdexcept>

namespace vft::native {
namespace {

constexpr std::size_t operand_kinds = static_cast<std::size_t>(Operand::literal) + 1;
constexpr int thread_call_bytes = 7;  // the call, and a thread of two cells

constexpr std::size_t form_of(Mnemonic mnemonic, Operand first, Operand second) {
    return (static_cast<std::size_t>(mnemonic) * operand_kinds + static_cast<std::size_t>(first)) *
               operand_kinds +
           static_cast<std::size_t>(second);
}

bool changes_first_operand(Mnemonic mnemonic) {
    using enum Mnemonic;
    return mnemonic != cp && mnemonic != push && mnemonic != sub && mnemonic != and_ && mnemonic != or_ &&
           mnemonic != xor_ && mnemonic != jp && mnemonic != jr && mnemonic != ret;
}

}  // namespace

// The search for good code asks for these very often, so they are looked up by a plain index.
const z80::Instruction& Code::encoding() const {
    static const std::vector<const z80::Instruction*> forms = [] {
        std::vector<const z80::Instruction*> table(z80::mnemonic_count * operand_kinds * operand_kinds);
        for (const z80::Instruction& one : z80::instructions()) {
            const z80::Instruction*& entry = table[form_of(one.mnemonic, one.operands[0], one.operands[1])];
            if (one.operands[2] == Operand::none && (entry == nullptr || one.length < entry->length))
                entry = &one;
        }
        return table;
    }();
    const z80::Instruction* found = forms[form_of(mnemonic, first.kind, second.kind)];
    if (found == nullptr)
        throw std::logic_error("the native compiler has made an instruction that does not exist");
    return *found;
}

int Code::length() const {
    if (is_label()) return 0;
    return first.symbol == Place::thread ? thread_call_bytes : encoding().length;
}

Operand opposite(Operand condition) {
    using enum Operand;
    for (const auto& [one, other] :
         {std::pair(z, nz), std::pair(c, nc), std::pair(p, m), std::pair(po, pe)}) {
        if (condition == one) return other;
        if (condition == other) return one;
    }
    return none;
}

PairSet pairs_changed_by(const Listing& listing) {
    PairSet changed = 0;
    for (const Code& code : listing) {
        changed |= code.changes;
        if (code.mnemonic == Mnemonic::ex) changed |= only(hl);
        for (const Pair pair : pairs) {
            const bool is_named =
                code.first == pair || code.first == low_of(pair) || code.first == high_of(pair);
            if (is_named && changes_first_operand(code.mnemonic)) changed |= only(pair);
        }
    }
    return changed;
}

}  // namespace vft::native
