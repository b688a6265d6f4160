#include "native/emit/entry.hpp"

#include "native/graph/graph.hpp"

namespace vft::native {

namespace {

// An interrupt runs with interrupts off, or on a stack of its own in the dictionary.
Listing turn_away_interrupts(const LoadedForth& forth, Address xt) {
    using namespace mnemonics;
    const Place as_thread = label_place(0, Operand::relative);
    const Place as_native = label_place(1, Operand::relative);
    return {{ld, hl, word_constant(-forth.system().here())},
            {add, hl, Operand::sp},
            {jr, Operand::nc, as_thread},
            {ld, accumulator, Operand::i},
            {jp, Operand::pe, label_place(as_native.id)},
            {nop, as_thread},
            {ld, hl, word_constant(forth.body_of(xt))},
            {push, hl},
            {jp, word_constant(forth.action_of(xt))},
            {nop, as_native}};
}

}  // namespace

Listing code_entry(const LoadedForth& forth, const Definition& word) {
    const Effect effect = word.effect().value_or(Effect{});
    // Where the cell lies that is `depth` from the top of `count`.
    const auto transfer = [](int depth, int count) {
        return Place{Operand::at_word, 2 * (count - 1 - depth), Place::transfer};
    };
    constexpr int in_pairs = register_arguments;
    Listing code = word.may_interrupt ? turn_away_interrupts(forth, word.xt) : Listing();
    code.push_back({Mnemonic::call, {Operand::word, 0, Place::from_thread}});
    for (int depth = 0; depth < effect.takes; ++depth) {
        if (depth == in_pairs) code.push_back({Mnemonic::exx});
        code.push_back({Mnemonic::pop, depth < in_pairs ? pairs[depth] : hl});
        if (depth >= in_pairs) code.push_back({Mnemonic::ld, transfer(depth, effect.takes), hl});
    }
    if (effect.takes > in_pairs) code.push_back({Mnemonic::exx});
    code.push_back({Mnemonic::call, {Operand::word, 0, Place::word, word.xt}});
    if (effect.gives > in_pairs) code.push_back({Mnemonic::exx});
    for (int depth = effect.gives - 1; depth >= 0; --depth) {
        if (depth >= in_pairs) code.push_back({Mnemonic::ld, hl, transfer(depth, effect.gives)});
        code.push_back({Mnemonic::push, depth < in_pairs ? pairs[depth] : hl});
        if (depth == in_pairs) code.push_back({Mnemonic::exx});
    }
    code.push_back({Mnemonic::jp, {Operand::word, 0, Place::back_to_thread}});
    return code;
}

}  // namespace vft::native
