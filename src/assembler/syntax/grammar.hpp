// Text in, trees out. grammar.cpp is the only file that includes Boost.Spirit.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "assembler/syntax/names.hpp"

namespace vft::assembler {

// Ends one statement with an error. The pass goes on with the next.
struct Fault {
    std::string message;
    std::string_view part;  // of the statement's text; empty for all of it
};

// clang-format off
enum class Op : std::uint8_t {
    // These push a value.
    number, string, character, here, page_here, stored_here, stored_page_here, label_before, label_after,
    symbol, page_of, stored_at, stored_page_of, exists, size_of,
    // These replace one.
    round_brackets, square_brackets, peek_byte, peek_word,
    identity, unmoved, negate, complement, logical_not, low, high, low_word, cut_fraction, absolute,
    // These replace two.
    multiply, divide, remainder, add, subtract, shift_left, shift_right, shift_right_unsigned,
    minimum, maximum, less, greater, less_or_equal, greater_or_equal, equal, not_equal,
    bit_and, bit_xor, bit_or, logical_and, logical_or, pair,
};
// clang-format on

struct Node {
    Op op = Op::number;
    bool has_stray_backslash = false;
    bool is_in_code_page = false;  // a string that is not UTF-8, with no `encoding` to say so
    bool stays_put = false;        // under norel, or in the address of a memory read
    std::int32_t value = 0;        // a number, a string's size, or where a name is in the expression's text
    union {
        Name* name = nullptr;
        const char* bytes;
    };

    std::string_view string() const { return {bytes, static_cast<std::size_t>(value)}; }
};

struct Expression {
    std::span<Node> nodes;  // in postfix order
    std::string_view text;

    bool is_string() const {
        return nodes.size() == 1 && (nodes[0].op == Op::string || nodes[0].op == Op::character);
    }
};

// How a statement starts. Any part may be empty; whatever fits no part is left in `rest`.
struct Head {
    static constexpr int operand_offset = -1;  // after "label+*"

    std::string_view label;
    int label_offset = 0;
    bool label_has_colon = false;
    bool bypasses_macros = false;
    std::string_view word;
    std::string_view rest;
};

Head parse_head(std::string_view text, bool in_column_1);

class ExpressionParser {
public:
    ExpressionParser(Arena& arena, Names& names) : arena_(arena), names_(names) {}

    // The expression that starts `text`, which its own text ends. In a jump, 1b and 1f are labels.
    Expression parse(std::string_view text, unsigned syntax, bool in_jump = false);
    // Whether an expression had such as "u16 -1", which is a difference if u16 is also a symbol.
    bool has_met_doubtful_u16() const { return met_doubtful_u16_; }

private:
    friend struct TreeBuilder;

    Node& lone_node();

    Arena& arena_;
    Names& names_;
    std::vector<Node> nodes_;
    std::vector<Op> waiting_;
    std::string string_;
    std::array<Node*, static_cast<std::size_t>(z80::Operand::m) + 1> registers_{};
    bool met_doubtful_u16_ = false;
};

}  // namespace vft::assembler
