// A statement is parsed once, however many passes there are. Those with the same text mostly share.
#pragma once

#include "assembler/syntax/grammar.hpp"
#include "assembler/syntax/literals.hpp"
#include "assembler/syntax/pieces.hpp"

namespace vft::assembler {

struct Expansion;
struct Plan;

// The expressions of a directive, kept in the order in which it first read them.
struct ParsedExpression {
    Expression expression;
    ParsedExpression* next = nullptr;
};

struct Statement {
    std::string_view text;  // after substitution
    Name* label = nullptr;
    Name* word = nullptr;     // as written, which may be a macro or a struct
    Name* keyword = nullptr;  // the directive or mnemonic that the word spells, if any
    ParsedExpression* expressions = nullptr;
    const Plan* plan = nullptr;
    Expansion* last_expansion = nullptr;  // if it calls a macro
    std::uint32_t rest_offset = 0;
    std::uint16_t syntax = 0;
    std::int8_t label_offset = 0;
    bool in_column_1 : 1 = false;
    bool bypasses_macros : 1 = false;

    std::string_view rest() const { return text.substr(rest_offset); }
    std::string_view label_text() const {
        return label ? text.substr(0, label->text.size()) : text.substr(0, 0);
    }
    std::string_view word_text() const {
        std::size_t end = rest_offset;
        while (end > 0 && is_blank(text[end - 1])) --end;
        const std::size_t size = word != nullptr ? word->text.size() : 0;
        return text.substr(end - size, size);
    }
};

struct Macro {
    Name* name = nullptr;
    const Statement* definition = nullptr;
    const Piece* where = nullptr;
    std::span<const Piece> body;  // with its endm, which may have a label
    std::vector<Name*> parameters;
};

// A file or a macro's body as one chain of calls reaches it. It remembers the statement that each
// piece became, so a later pass, or the same call again, substitutes nothing.
struct Expansion {
    struct Slot {
        Statement* statement = nullptr;
        std::uint64_t context = 0;  // stands for the defines and the syntax that it was made under
    };

    const Expansion* outer = nullptr;
    const Statement* call = nullptr;
    const Statement* definition = nullptr;
    const Piece* first = nullptr;
    Slot* slots = nullptr;
    const std::string_view* arguments = nullptr;

    bool has_origin_of(const Expansion& other) const {
        return outer == other.outer && call == other.call && definition == other.definition &&
               first == other.first;
    }
};

// Where a pass is in one expansion.
struct Frame {
    Frame* caller = nullptr;
    Expansion* expansion = nullptr;
    const Macro* macro = nullptr;  // null in a file
    const Piece* outermost_call = nullptr;
    const Piece* next = nullptr;
    const Piece* end = nullptr;
    const Piece* piece = nullptr;
    const Statement* statement = nullptr;
    std::span<const Piece> script;  // from lua to endlua, while that runs; `piece` is then a line of Lua
    std::size_t outer_conditionals = 0;
    int repeats = 0;
    int include_level = 0;

    const Piece& own_piece() const { return script.empty() ? *piece : script.front(); }
    // The piece in a file that led here: the outermost of any macro calls.
    const Piece& source_piece() const { return macro ? *outermost_call : own_piece(); }
};

}  // namespace vft::assembler
