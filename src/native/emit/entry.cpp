#include "native/emit/entry.hpp"

#include "native/graph/graph.hpp"

namespace vft::native {

Listing code_entry(const Definition& word) {
    const Effect effect = word.effect().value_or(Effect{});
    // Where the cell lies that is `depth` from the top of `count`.
    const auto transfer = [](int depth, int count) {
        return Place{Operand::at_word, 2 * (count - 1 - depth), Place::transfer};
    };
    constexpr int in_pairs = register_arguments;
    Listing code{{Mnemonic::call, {Operand::word, 0, Place::from_thread}}};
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
