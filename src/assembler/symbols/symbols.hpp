// Symbols: which one a name means where it stands, and whether their values have settled.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "assembler/syntax/names.hpp"

namespace vft::assembler {

inline bool is_local(std::string_view label) {
    const std::size_t first = label.find_first_not_of("@!");
    return first < label.size() && label[first] == '.';
}

// A symbol read ahead of its definition has the value of the pass before. That is a guess; a pass
// whose guesses all prove right has the final bytes.
class Symbols {
public:
    Symbols(Names& names, Budget& budget) : names_(names), budget_(budget) {}

    void begin_pass();
    int pass() const { return pass_; }
    std::vector<const Name*> wrong_guesses() const;

    // Those that this pass has given, and the same as the next pass's guesses, but for variables.
    using Values = std::map<const Name*, SymbolValue>;
    Values values() const;
    void guess_from(const Values& values);

    // While this is set, a definition holds for the passes to come too.
    bool definitions_last = false;
    void forget_lasting();
    void mark_defined(Name& full) {
        full.symbol.defined_in = pass_;
        full.symbol.is_carried = false;
        if ((full.symbol.lasts = definitions_last)) lasting_.push_back(&full);
    }
    bool may_define(const Name& full, SymbolKind kind) const {
        return !defined_now(full) || full.symbol.is_carried ||
               (kind == SymbolKind::variable && full.symbol.kind == kind);
    }

    bool defined_now(const Name& full) const { return full.symbol.defined_in == pass_; }

    // Whether the symbol has a value, from this pass or as a guess.
    bool consult(Name& full) {
        SymbolState& symbol = full.symbol;
        if (symbol.defined_in == pass_) return true;
        if (symbol.guessed_in != pass_) note_guess(full);
        return symbol.defined_in == pass_ - 1;
    }

    // The symbol with a value that a name means here, or null.
    Name* find(Name& written, bool counts_as_use) {
        if (!module_.empty() || written.has_scope_mark) {
            return find_in_scopes(written, counts_as_use);
        }
        if (counts_as_use) written.symbol.used = true;
        return consult(written) ? &written : nullptr;
    }

    // Every full name that a name could mean here, nearest first. The next call reuses the vector.
    const std::vector<Name*>& candidates(Name& written);
    // The full name that a definition here has. One that `opens_scope` owns the dot labels after it.
    Name& full_name(Name& written, bool opens_scope);
    Name& scope_label() { return joined("@", scope_is_global_ ? std::string_view() : module_, scope_); }

    // Whether any expression of this pass or an earlier one mentions the symbol.
    bool is_used(Name& written);

    // A number label's next definition, or with `back` its last one.
    Name& numbered_label(std::int32_t number, bool back);
    Name& define_numbered_label(std::int32_t number);
    Name& size_of(const Name& full);

    void enter_module(std::string_view name);
    void leave_module();
    const std::string& module() const { return module_; }  // with a dot after each name

    void enter_macro() { macros_.push_back(macro_count_++); }
    void leave_macro() { macros_.pop_back(); }

    // Those of this pass that users see, sorted by name.
    std::vector<const Name*> sorted() const;

private:
    struct Guess {
        Name* name;
        bool had_value;
        SymbolValue value;
    };

    void note_guess(Name& full);
    Name* find_in_scopes(Name& written, bool counts_as_use);
    Name& joined(std::string_view first, std::string_view second, std::string_view third = {});
    Name& private_to_macro(int number, std::string_view local);

    Names& names_;
    Budget& budget_;
    std::int16_t pass_ = 0;
    std::vector<Guess> guesses_;
    std::vector<const Name*> taken_as_unused_;
    std::vector<Name*> lasting_;
    std::string module_;
    std::string_view scope_;
    bool scope_is_global_ = false;
    std::vector<int> macros_;
    int macro_count_ = 0;
    std::map<std::int32_t, int> numbered_;
    std::vector<Name*> candidates_;
    std::string spelling_;
};

}  // namespace vft::assembler
