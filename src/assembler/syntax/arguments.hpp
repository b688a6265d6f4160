// Reads what follows a statement's first word. Anything unexpected is a Fault.
#pragma once

#include "assembler/pass.hpp"

namespace vft::assembler {

class Arguments {
public:
    Arguments(Pass& pass, Statement& of)
        : statement(of), pass_(pass), rest_(of.rest()), memory_(&of.expressions) {}

    Statement& statement;

    bool at_end() const { return rest_.empty(); }
    char peek() const { return rest_.empty() ? '\0' : rest_[0]; }
    std::string_view ahead() const { return rest_; }
    bool take(char c);
    bool comma() { return take(','); }
    void expect(char c);
    void finish() const;
    std::string_view rest() { return advance(rest_.size()); }
    [[noreturn]] void fail_expecting(std::string_view wanted) const;

    const Expression& expression();
    Value value() { return pass_.values.evaluate(expression()); }
    std::int32_t number(std::int32_t least, std::int32_t most, std::string_view what);
    std::int32_t address(std::string_view what = "the address") { return number(0, 0xFFFF, what); }
    // After a comma, if there is one.
    std::optional<std::int32_t> further(std::int32_t least, std::int32_t most, std::string_view what);

    std::string_view name(std::string_view what);
    bool take_word(std::string_view lower_case);  // in any case
    // The place of the next word in `choices`, which are separated by blanks.
    std::size_t choice(std::string_view choices);
    // Quoted, with a backslash for itself; or in angle brackets; or bare.
    FileName raw_text();
    FileName file_name();  // the same, but never empty
    // Such text in the Spectrum's codes, for a name on a tape or a disk.
    std::string name_on_medium(const FileName& text);
    // Items as a macro call has them: split at commas, but not inside quotes or <angle brackets>.
    std::vector<std::string_view> text_items();
    std::string_view text_item();
    // The name in "name=", if that comes next.
    std::string_view take_assigned_name();

    // Numbers and strings, as db takes them.
    struct ByteStyle {
        int add = 0;
        bool mark_string_ends = false;
    };
    void append_bytes(Bytes& bytes, ByteStyle style);

private:
    std::string_view advance(std::size_t count);
    std::string_view next_word() const;
    std::optional<std::string_view> angled_item();

    Pass& pass_;
    std::string_view rest_;  // never starts with a blank
    ParsedExpression** memory_;
};

}  // namespace vft::assembler
