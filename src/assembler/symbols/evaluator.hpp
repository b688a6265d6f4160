// The values of expressions, in signed 32 bits that wrap.
#pragma once

#include "assembler/macros/position.hpp"
#include "assembler/output/emitter.hpp"
#include "assembler/workspace.hpp"

namespace vft::assembler {

struct Value {
    std::int32_t number = 0;
    bool known = true;           // false if a symbol in it has no value; no fault is found with it then
    bool looks_forward = false;  // at a label or a constant that this pass has not reached
};

class Evaluator {
public:
    Evaluator(Workspace& work, Position& at, Emitter& code, Reporter& reporter)
        : work_(work), symbols_(work.symbols), at_(at), code_(code), reporter_(reporter) {}

    // `moved_by` is added to every address that would move with a relocatable block.
    Value evaluate(const Expression& expression, std::int32_t moved_by = 0) {
        const bool is_number = expression.nodes.size() == 1 && expression.nodes[0].op == Op::number;
        return is_number ? Value{expression.nodes[0].value} : work_out(expression, moved_by);
    }
    // For `what`, whose value may not depend on later lines.
    Value evaluate_so_far(const Expression& expression, std::string_view what);
    // Warns if the value does not fit in that many bytes.
    void check_size(Value value, int bytes, std::string_view part) {
        const std::int64_t limit = std::int64_t{1} << (8 * bytes);
        if ((value.number < -limit || value.number >= limit) && value.known)
            warn_of_cut(value.number, bytes, part);
    }

    bool has_met_unknown_symbol() const { return met_unknown_symbol_; }

private:
    Value work_out(const Expression& expression, std::int32_t moved_by);
    void warn_of_cut(std::int32_t number, int bytes, std::string_view part);
    Value symbol_value(const Node& node, const Expression& expression, std::int32_t moved_by);
    Value unknown_symbol(std::string_view name);

    Workspace& work_;
    Symbols& symbols_;
    Position& at_;
    Emitter& code_;
    Reporter& reporter_;
    std::vector<std::int32_t> stack_;
    bool met_unknown_symbol_ = false;
};

}  // namespace vft::assembler
