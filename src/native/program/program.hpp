// The words that some entry words reach, and what is known of each.
#pragma once

#include <map>
#include <set>
#include <string>

#include "native/threads/decoder.hpp"
#include "native/threads/pointers.hpp"
#include "native/threads/stack_analysis.hpp"

namespace vft::native {

struct Definition {
    Address xt = 0;
    bool has_steps = false;  // false for machine code, and for words whose behaviour is taken on trust
    Decoded decoded;
    std::set<Address> callees;
    std::set<Address> tokens;                // xts among its literals, and in the data that they lead to
    std::optional<Effect> effect_of_vector;  // for a kernel word that drivers patch
    StackAnalysis analysis;
    int cycle = 0;  // the same for words that can call each other, and 0 for a word that cannot call itself

    bool is_hot = false;                    // a loop or a recursion leads to it
    std::string stays_threaded;             // why; empty for a word that is compiled
    std::optional<Address> unknown_callee;  // the first whose effect is not known
    bool may_interrupt = false;             // an interrupt may run it
    bool has_entry = false;                 // threads that call it are to get the native code

    Steps& steps() { return decoded.steps; }
    const Steps& steps() const { return decoded.steps; }
    const std::optional<Effect>& effect() const { return analysis.behaviour.effect; }
    bool is_compiled() const { return has_steps && stays_threaded.empty(); }
};

struct Program {
    const LoadedForth& forth;
    Pointers pointers;
    std::map<Address, Definition> words;
    std::vector<Address> order;     // callees before their callers
    std::set<Address> tokens;       // of all the words
    std::vector<Origin> inlinings;  // the call that each Origin::inlining stands for; the first is unused
    bool finds_names = false;       // it can look words up, and so store into any constant

    Definition& operator[](int xt) { return words.at(static_cast<Address>(xt)); }
    const Definition& operator[](int xt) const { return words.at(static_cast<Address>(xt)); }
};

// Decodes the entry words, and all that they can call or get the xt of.
Program gather_program(const LoadedForth& forth, const std::set<Address>& entries);
void add_to_program(Program& program, const std::set<Address>& entries);

// Finds the order of the words and their cycles, then the behaviour of each.
void infer_behaviour(Program& program);

}  // namespace vft::native
