// Writes the code for one instruction of a graph, and moves variables among the registers to suit it.
//
// Wherever there is more than one way, it calls `choose`. The search runs it again for each series of
// answers, so a recipe reads as if it always chose well.
#pragma once

#include "native/emit/code.hpp"
#include "native/registers/liveness.hpp"
#include "native/registers/variables.hpp"

namespace vft::native {

struct Holding {
    static constexpr int nothing = -1;

    int variable = nothing;
    bool is_unsaved = false;   // its memory is out of date
    bool is_extended = false;  // a byte, with zero in the pair's high half

    bool is_empty() const { return variable == nothing; }
    auto operator<=>(const Holding&) const = default;  // NOLINT(modernize-use-nullptr)
};

// A variable is in one register at most. Only a byte can be in A, and only inside a block.
struct Registers {
    std::array<Holding, 3> pair;
    Holding a;

    std::optional<Pair> pair_of(Value value) const;
    Registers only_of(const LiveSet& live) const;
    auto operator<=>(const Registers&) const = default;  // NOLINT(modernize-use-nullptr)
};

// What is the same throughout a word.
struct Setting {
    Variables variables;
    CalleeOf callee_of;
    bool has_z80n = false;
    bool is_open = false;
};

class Choices {
public:
    int choose(int ways);
    // Moves on to the next series of answers. False after the last.
    bool advance();

private:
    struct Choice {
        int taken = 0;
        int ways = 0;
    };
    std::vector<Choice> trail_;
    std::size_t place_ = 0;
};

struct Halves {
    Place low;
    Place high;
};

using Arrangement = std::array<std::optional<Value>, 3>;  // by pair

class Coder {
public:
    // `results` are the variables that the instruction sets. `size_weight` is the price of a byte of code,
    // where a T-state costs 4.
    Coder(const Setting& setting, Registers registers, const LiveSet& live_after, const Values& results,
          int size_weight, Choices& choices, Listing& out);

    const Setting& setting() const { return setting_; }
    const Registers& registers() const { return registers_; }
    int cost() const { return cost_; }
    bool has_failed() const { return has_failed_; }
    bool is_byte(Value value) const;
    // Whether it is needed after this instruction.
    bool survives(Value value) const;

    int choose(int ways) { return has_failed_ ? 0 : choices_.choose(ways); }
    void fail() { has_failed_ = true; }
    void emit(Mnemonic mnemonic, Place first = {}, Place second = {}, int times = 1);
    void load(Place to, Place from);
    // What is emitted between these runs only if the condition fails, which is taken to be seldom.
    void skip_if(Operand condition);
    void end_skip();

    // Each of these keeps the registers that it gives for the rest of the instruction.
    // The whole value, in one of these pairs.
    Pair read(Value value, PairSet allowed = any_pair);
    // The same, in a pair that may then be changed.
    Pair consume(Value value, PairSet allowed = any_pair);
    // Its bytes, in registers or as constants.
    Halves halves(Value value, PairSet allowed = any_pair);
    // The same for loading into A, which can come from memory too. A is freed.
    Halves halves_for_a(Value value);
    // Its low byte: in A if it is there.
    Place low_byte(Value value, PairSet allowed = any_pair);
    // A pair that is set once the operands have been read, and so may be an operand's.
    Pair destination(PairSet allowed = any_pair);
    // A pair that no operand is in.
    Pair scratch(PairSet allowed = any_pair);

    // Puts a low byte in A, which may then be changed, or with `peek` only looked at.
    void consume_in_a(Value value);
    void peek_in_a(Value value);
    void free_a();

    void define(Value result, Pair pair);
    void define_in_a(Value result);

    // Passes arguments, and keeps what survives out of the way of a callee that changes these pairs.
    void call(Place callee, Arrangement arguments, PairSet changes);
    void arrange(const Arrangement& wanted, PairSet extended = any_pair);
    // For the way from one block to the next.
    void match(const Registers& target);
    // Drops what is no longer needed.
    void finish(bool empties_a);

private:
    Pair choose_pair(PairSet among);
    PairSet empty_pairs() const;
    Pair choose_unlocked(PairSet allowed);
    Pair bring(Value value, PairSet allowed);
    void extend(Value value, Pair pair);
    void vacate(Pair pair);
    void release(Pair pair);
    void evict_a();
    void exchange();
    void copy_pair(Pair to, Pair from, bool whole);
    void fill_pair(Pair pair, Value value);
    void save(Pair pair);
    Place slot_byte(int variable, int offset) const;

    const Setting& setting_;
    Registers registers_;
    const LiveSet& live_after_;
    const Values& results_;
    int size_weight_;
    Choices& choices_;
    Listing& out_;
    PairSet locked_ = 0;
    int cost_ = 0;
    bool is_skippable_ = false;
    bool has_failed_ = false;
};

// The label of Coder::skip_if, until the word's code is put together.
inline constexpr int skip_label = -1;

}  // namespace vft::native
