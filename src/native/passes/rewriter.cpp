#include "native/passes/rewriter.hpp"

#include <utility>

#include "native/graph/flow.hpp"

namespace vft::native {

void Rewriter::run(const Rule& rule) {
    for (const int number : Flow(graph_).order) {
        block_ = number;
        Block& block = graph_.blocks[number];
        for (Instruction& instruction : std::exchange(block.code, {})) {
            origin_ = instruction.origin;
            for (Value& value : instruction.in) value = replacements_(value);
            const std::optional<Values> results = rule(instruction);
            for (std::size_t index = 0; results && index < results->size(); ++index)
                replacements_.set(instruction.out[index], (*results)[index]);
            if (!results) keep(std::move(instruction));
        }
        if (block.end == Block::branch) rewrite_branch(block, rule);
    }
    replacements_.apply(graph_);
}

void Rewriter::rewrite_branch(Block& block, const Rule& rule) {
    origin_ = block.last.origin;
    for (Value& value : block.last.in) value = replacements_(value);
    const std::optional<Values> results = rule(block.last);
    if (!results) return;
    const Value flag = results->front();
    if (flag.is_constant()) {
        block.edges.erase(block.edges.begin() + (flag.is(0) ? 0 : 1));
        block.end = Block::jump;
        block.last = {.origin = origin_};
    } else if (const Expression* comparison = as_comparison(flag)) {
        block.last = {.op = comparison->op, .in = {comparison->first, comparison->second}, .origin = origin_};
    } else {
        block.last = {.op = Op::not_equal, .in = {flag, Value::constant(0)}, .origin = origin_};
    }
}

void Rewriter::keep(Instruction instruction) {
    if (is_binary(instruction.op)) {
        const Op op = instruction.op;
        const bool is_logic = op == Op::bit_and || op == Op::bit_or || op == Op::bit_xor;
        const bool gives_flag =
            is_comparison(op) || (is_logic && is_flag(instruction.in[0]) && is_flag(instruction.in[1]));
        expressions_.resize(graph_.value_count);
        expressions_[instruction.out[0].id()] = {op, instruction.in[0], instruction.in[1], gives_flag};
    }
    graph_.blocks[block_].code.push_back(std::move(instruction));
}

const Expression* Rewriter::as(Op op, Value value) const {
    if (value.is_constant() || value.id() >= std::ssize(expressions_)) return nullptr;
    return expressions_[value.id()].op == op ? &expressions_[value.id()] : nullptr;
}

const Expression* Rewriter::as_comparison(Value value) const {
    if (value.is_constant() || value.id() >= std::ssize(expressions_)) return nullptr;
    return is_comparison(expressions_[value.id()].op) ? &expressions_[value.id()] : nullptr;
}

bool Rewriter::is_flag(Value value) const {
    if (value.is_constant()) return value.is(0) || value.is(-1);
    return value.id() < std::ssize(expressions_) && expressions_[value.id()].is_flag;
}

Value Rewriter::make(Op op, Value first, Value second) {
    if (const std::optional<Value> simpler = fold(op, first, second)) return *simpler;
    return make_all(op, {first, second})[0];
}

Values Rewriter::make_all(Op op, Values in, int number) {
    Values out(arity_of(op).gives);
    for (Value& value : out) value = graph_.new_value();
    keep({op, std::move(in), out, number, false, origin_});
    return out;
}

}  // namespace vft::native
