// The intermediate form: basic blocks in static single assignment, with block parameters for phi functions.
#pragma once

#include <optional>
#include <vector>

#include "native/threads/steps.hpp"

namespace vft::native {

// A constant, or a name for the result of an instruction or the parameter of a block.
class Value {
public:
    constexpr Value() = default;
    static constexpr Value constant(int number) { return Value(~(number & 0xFFFF)); }
    static constexpr Value named(int id) { return Value(id); }

    constexpr bool is_constant() const { return code_ < 0; }
    constexpr bool is(int number) const { return *this == constant(number); }
    constexpr Cell number() const { return static_cast<Cell>(~code_); }
    constexpr int signed_number() const { return static_cast<std::int16_t>(number()); }
    constexpr int id() const { return code_; }

    constexpr auto operator<=>(const Value&) const = default;  // NOLINT(modernize-use-nullptr)

private:
    explicit constexpr Value(int code) : code_(code) {}

    int code_ = ~0;
};

using Values = std::vector<Value>;

struct Instruction {
    Op op = Op::copy;
    Values in;
    Values out;
    int number = 0;
    bool on_bytes = false;  // of a comparison: the operands' low bytes decide it
    Origin origin;
};

struct Edge {
    int to = 0;
    Values arguments;
};

struct Block {
    enum End : std::uint8_t {
        jump,
        branch,  // by `last`, a comparison: the first edge if it holds
        leave,   // with the results in `last.in`; an open word has only its return address there
        never,
    };

    Values parameters;
    std::vector<Instruction> code;
    End end = never;
    Instruction last;
    std::vector<Edge> edges;
    bool is_rare = false;
};

// A closed word has a fixed stack effect: its arguments and results are in registers, and its return
// address is on the processor's stack. An open word works on Forth's own data stack.
struct Graph {
    Address xt = 0;
    bool is_open = false;
    std::vector<Block> blocks;  // the first is the entry, which no edge leads to
    int value_count = 0;

    Value new_value() { return Value::named(value_count++); }
    int new_block();
    // Puts an empty block on an edge, and gives its number.
    int split_edge(int from, std::size_t edge);
};

// HL, DE and BC take the top cells.
inline constexpr std::size_t register_arguments = 3;

// Every place in the block that reads a value.
template <typename AnyBlock, typename Action>
void for_each_use(AnyBlock& block, Action action) {
    for (auto& instruction : block.code) {
        for (auto& value : instruction.in) action(value);
    }
    for (auto& value : block.last.in) action(value);
    for (auto& edge : block.edges) {
        for (auto& value : edge.arguments) action(value);
    }
}

std::vector<int> count_uses(const Graph& graph);

// A record of which values stand for which, to be carried out at the end of a pass.
class Replacements {
public:
    void set(Value old, Value fresh);
    Value operator()(Value value) const;
    void apply(Graph& graph) const;
    bool empty() const { return by_id_.empty(); }

private:
    std::vector<std::optional<Value>> by_id_;
};

}  // namespace vft::native
