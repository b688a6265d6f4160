// Goes through a graph in order, and lets a pass put new instructions in the place of old ones.
#pragma once

#include <functional>

#include "native/graph/graph.hpp"

namespace vft::native {

// A binary operation whose result is known by name.
struct Expression {
    Op op = Op::copy;
    Value first;
    Value second;
    bool is_flag = false;  // it gives 0 or -1
};

class Rewriter {
public:
    // May change the instruction, or give values that stand for its results. It also sees each branch's
    // comparison, as an instruction without results.
    using Rule = std::function<std::optional<Values>(Instruction& instruction)>;

    explicit Rewriter(Graph& graph) : graph_(graph) {}
    void run(const Rule& rule);

    int block() const { return block_; }
    // Null unless the value is the result of `op`.
    const Expression* as(Op op, Value value) const;
    const Expression* as_comparison(Value value) const;
    bool is_flag(Value value) const;

    // These add instructions before the current one.
    Value make(Op op, Value first, Value second);
    Value make(Op op, Value first, int second) { return make(op, first, Value::constant(second)); }
    Values make_all(Op op, Values in, int number = 0);

    // A simpler form of a binary operation, if there is one.
    std::optional<Value> fold(Op op, Value first, Value second);

private:
    void keep(Instruction instruction);
    void rewrite_branch(Block& block, const Rule& rule);
    std::optional<Value> fold_with_constant(Op op, Value first, Cell second);
    std::optional<Value> fold_comparison(Op op, Value first, Value second);

    Graph& graph_;
    int block_ = 0;
    Origin origin_;
    std::vector<Expression> expressions_;  // by value
    Replacements replacements_;
};

}  // namespace vft::native
