// Each distinct word of the source exists once, with all that it can mean. After parsing, nothing
// is looked up by its spelling.
#pragma once

#include <string>
#include <string_view>

#include "assembler/syntax/arena.hpp"
#include "assembler/syntax/intern_table.hpp"
#include "z80/isa/instructions.hpp"

namespace vft::assembler {

struct Define;
struct Directive;
struct Macro;
struct Piece;
struct Structure;

enum class SymbolKind : std::uint8_t { label, constant, variable, structure };

struct SymbolValue {
    std::int32_t value = 0;
    std::int32_t stored_at = 0;  // where its bytes land: inside disp, not the same as a label's value
    std::int16_t page = -1;
    std::int16_t stored_page = -1;
    bool has_own_page = false;  // given by equ, not taken from the mapping
    bool moves = false;         // with a relocatable block
    bool known = true;          // false if it was worked out from a symbol that has no value

    bool operator==(const SymbolValue&) const = default;
};

struct SymbolState {
    SymbolValue now;
    const Piece* where = nullptr;
    std::int16_t defined_in = -1;  // a pass
    std::int16_t guessed_in = -1;  // the last pass that read it ahead of its definition
    SymbolKind kind = SymbolKind::label;
    bool hidden = false;  // made by the assembler for itself
    bool used = false;
    bool existence_tested = false;
    bool is_default = false;  // defined under a test that it does not exist
    bool lasts = false;       // defined by a script that later passes do not run
    bool is_carried = false;  // such a one in a later pass, which may define it again
};

// A way of writing an instruction. Some, such as exa, imply their operands.
struct Spelling {
    z80::Mnemonic mnemonic = z80::Mnemonic::nop;
    z80::Operands implied{};
};

// What an expression needs comes first, in one line of the cache.
struct alignas(64) Name {
    std::string_view text;
    SymbolState symbol;
    bool has_scope_mark = false;                // it starts with '.' or '@'
    z80::Operand operand = z80::Operand::none;  // a register or a condition
    bool is_mnemonic = false;
    bool ends_structure_name = false;
    Spelling spelling;
    const Directive* directive = nullptr;
    const Macro* macro = nullptr;
    const Structure* structure = nullptr;
    const Define* define = nullptr;
    const std::string_view* argument = nullptr;  // while a macro with this parameter runs
};

class Names {
public:
    explicit Names(Budget& budget);

    Name& intern(std::string_view text);
    Name* find(std::string_view text) const;
    const std::vector<Name*>& all() const { return table_.items(); }

    // Keywords are all upper or all lower case.
    template <typename Action>
    void for_both_cases(std::string_view lower_case, Action action) {
        action(intern(lower_case));
        action(intern_upper(lower_case));
    }

private:
    Name* find(std::string_view text, std::uint64_t hash) const;
    Name& intern_upper(std::string_view text);

    Arena arena_;  // their own, so that they lie close together
    Arena texts_;
    InternTable<Name> table_;
};

}  // namespace vft::assembler
