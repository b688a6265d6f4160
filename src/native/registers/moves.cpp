// Putting all three pairs in order at once: for a call, a return, or the way to another block.
#include <algorithm>

#include "native/registers/coder.hpp"

namespace vft::native {

void Coder::arrange(const Arrangement& wanted, PairSet extended) {
    const auto source = [&](Pair pair) {
        return wanted[pair] ? registers_.pair_of(*wanted[pair]) : std::nullopt;
    };
    if ((source(hl) == de && source(de) != de) || (source(de) == hl && source(hl) != hl)) exchange();

    Registers arranged;
    PairSet waiting = 0;
    for (const Pair pair : pairs) {
        if (source(pair) && source(pair) != pair) waiting |= only(pair);
        if (!wanted[pair] || wanted[pair]->is_constant()) continue;
        const int variable = wanted[pair]->id();
        arranged.pair[pair] =
            source(pair) ? registers_.pair[*source(pair)]
                         : Holding{variable, registers_.a.variable == variable && registers_.a.is_unsaved};
        if (source(pair) != pair) arranged.pair[pair].is_extended = false;
    }
    std::optional<Pair> stacked;  // breaks a ring of moves
    while (waiting != 0) {
        const auto is_waiting = [&waiting](Pair pair) { return (waiting & only(pair)) != 0; };
        const auto* ready = std::ranges::find_if(pairs, [&](Pair pair) {
            return is_waiting(pair) && std::ranges::none_of(pairs, [&](Pair other) {
                       return is_waiting(other) && source(other) == pair;
                   });
        });
        const Pair pair = ready != pairs.end() ? *ready : *std::ranges::find_if(pairs, is_waiting);
        if (ready != pairs.end()) {
            copy_pair(pair, *source(pair), !is_byte(*wanted[pair]));
        } else {
            emit(Mnemonic::push, *source(pair));
            stacked = pair;
        }
        waiting &= ~only(pair);
    }
    if (stacked) emit(Mnemonic::pop, *stacked);
    for (const Pair pair : pairs) {
        if (wanted[pair] && !source(pair)) fill_pair(pair, *wanted[pair]);
    }
    registers_ = arranged;
    for (const Pair pair : pairs) {
        if (wanted[pair] && (extended & only(pair)) != 0) extend(*wanted[pair], pair);
    }
}

void Coder::call(Place callee, Arrangement arguments, PairSet changes) {
    if (!registers_.a.is_empty() && survives(Value::named(registers_.a.variable))) free_a();
    PairSet used = 0;
    for (const Pair pair : pairs) used |= arguments[pair] ? only(pair) : 0;
    const auto is_kept = [&](Value value) {
        return std::ranges::any_of(
            pairs, [&](Pair pair) { return (changes & only(pair)) == 0 && arguments[pair] == value; });
    };
    PairSet refuges = any_pair & ~changes & ~used;
    for (const bool may_move : {false, true}) {
        for (const Pair pair : pairs) {
            const Value value = Value::named(registers_.pair[pair].variable);
            if (registers_.pair[pair].is_empty() || !survives(value) || is_kept(value)) continue;
            const PairSet allowed = may_move ? refuges : refuges & only(pair);
            if (allowed != 0 && choose(2) == 0) {
                const Pair refuge = choose_pair(allowed);
                arguments[refuge] = value;
                refuges &= ~only(refuge);
            } else if (may_move) {
                save(pair);
            }
        }
    }
    arrange(arguments, used);
    emit(Mnemonic::call, callee);
    if (!has_failed_) out_.back().changes = changes;
    Registers kept;
    for (const Pair pair : pairs) {
        const Holding& holding = registers_.pair[pair];
        if ((changes & only(pair)) == 0 && !holding.is_empty() &&
            !kept.pair_of(Value::named(holding.variable)))
            kept.pair[pair] = holding;
    }
    registers_ = kept;
}

void Coder::match(const Registers& target) {
    Arrangement wanted;
    PairSet extended = 0;
    for (const Pair pair : pairs) {
        if (!target.pair[pair].is_empty()) wanted[pair] = Value::named(target.pair[pair].variable);
        if (target.pair[pair].is_extended) extended |= only(pair);
        if (registers_.pair[pair].is_empty()) continue;
        const Value held = Value::named(registers_.pair[pair].variable);
        const std::optional<Pair> place = target.pair_of(held);
        if (survives(held) && (!place || !target.pair[*place].is_unsaved)) save(pair);
    }
    arrange(wanted, extended);
}

}  // namespace vft::native
