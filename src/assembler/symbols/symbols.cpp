#include "assembler/symbols/symbols.hpp"

#include <algorithm>

namespace vft::assembler {

void Symbols::begin_pass() {
    ++pass_;
    guesses_.clear();
    taken_as_unused_.clear();
    module_.clear();
    scope_ = "_";
    scope_is_global_ = false;
    macros_.clear();
    macro_count_ = 0;
    numbered_.clear();
    for (Name* name : lasting_) {
        if ((name->symbol.is_carried = name->symbol.lasts)) name->symbol.defined_in = pass_;
    }
}

void Symbols::forget_lasting() {
    for (Name* name : std::exchange(lasting_, {})) name->symbol.lasts = false;
}

Symbols::Values Symbols::values() const {
    Values all;
    for (Name* name : names_.all()) {
        if (defined_now(*name)) all.emplace(name, name->symbol.now);
    }
    return all;
}

void Symbols::guess_from(const Values& values) {
    for (Name* name : names_.all()) {
        SymbolState& symbol = name->symbol;
        if (symbol.lasts || (symbol.kind == SymbolKind::variable && defined_now(*name))) continue;
        const auto found = values.find(name);
        symbol.defined_in = found != values.end() ? pass_ : std::int16_t{-1};
        if (found != values.end()) symbol.now = found->second;
    }
}

void Symbols::note_guess(Name& full) {
    full.symbol.guessed_in = pass_;
    // A variable may start from its own last value, so doubt about it must not last for ever.
    if (full.symbol.kind == SymbolKind::variable) full.symbol.now.known = true;
    guesses_.push_back({&full, full.symbol.defined_in == pass_ - 1, full.symbol.now});
}

std::vector<const Name*> Symbols::wrong_guesses() const {
    std::vector<const Name*> wrong;
    for (const Guess& guess : guesses_) {
        const SymbolValue& now = guess.name->symbol.now;
        // A variable that is unknown now has an error behind it, which another pass would not cure.
        const bool hopeless =
            !now.known && (!guess.value.known || guess.name->symbol.kind == SymbolKind::variable);
        const bool same = guess.had_value == defined_now(*guess.name) &&
                          (!guess.had_value || hopeless || now == guess.value);
        if (!same) wrong.push_back(guess.name);
    }
    std::copy_if(taken_as_unused_.begin(), taken_as_unused_.end(), std::back_inserter(wrong),
                 [](const Name* name) { return name->symbol.used; });
    return wrong;
}

Name& Symbols::joined(std::string_view first, std::string_view second, std::string_view third) {
    spelling_.assign(first).append(second).append(third);
    budget_.spend(2 + spelling_.size() / 8);
    return names_.intern(spelling_);
}

Name& Symbols::private_to_macro(int number, std::string_view local) {
    return joined(std::to_string(number), ">", local.substr(1));
}

const std::vector<Name*>& Symbols::candidates(Name& written) {
    candidates_.clear();
    std::string_view text = written.text;
    const bool is_global = text.size() > 1 && text[0] == '@';
    if (is_global) text.remove_prefix(1);
    if (text[0] != '.') {
        if (!is_global && !module_.empty()) candidates_.push_back(&joined(module_, text));
        candidates_.push_back(is_global ? &names_.intern(text) : &written);
        return candidates_;
    }
    for (auto macro = macros_.rbegin(); macro != macros_.rend() && !is_global; ++macro) {
        candidates_.push_back(&private_to_macro(*macro, text));
    }
    if (!scope_is_global_ && !module_.empty()) candidates_.push_back(&joined(module_, scope_, text));
    candidates_.push_back(&joined(scope_, text));
    return candidates_;
}

Name* Symbols::find_in_scopes(Name& written, bool counts_as_use) {
    for (Name* candidate : candidates(written)) {
        if (!consult(*candidate)) continue;
        if (counts_as_use) candidate->symbol.used = true;
        return candidate;
    }
    if (!counts_as_use) return nullptr;
    // It may wait behind an ifused: most likely in the nearest scope, but failing that in any.
    candidates_.front()->symbol.used = true;
    if (pass_ > 1) {
        for (Name* candidate : candidates_) candidate->symbol.used = true;
    }
    return nullptr;
}

Name& Symbols::full_name(Name& written, bool opens_scope) {
    std::string_view text = written.text;
    if (text.size() > 1 && text[0] == '!')
        return full_name(names_.intern(text.substr(std::min(text.find_first_not_of('!'), text.size() - 1))),
                         false);
    const bool is_global = text.size() > 1 && text[0] == '@';
    if (is_global) text.remove_prefix(1);
    if (opens_scope && text[0] != '.') {
        scope_ = text;
        scope_is_global_ = is_global;
    }
    if (text[0] == '.' && !is_global && !macros_.empty()) return private_to_macro(macros_.back(), text);
    return *candidates(written).front();
}

bool Symbols::is_used(Name& written) {
    const Name* full = find(written, false);
    if (full == nullptr) full = candidates(written).front();
    if (!full->symbol.used) taken_as_unused_.push_back(full);
    return full->symbol.used;
}

Name& Symbols::numbered_label(std::int32_t number, bool back) {
    Name& name = joined(std::to_string(number), " no. ", std::to_string(numbered_[number] + (back ? 0 : 1)));
    name.symbol.hidden = true;
    return name;
}

Name& Symbols::define_numbered_label(std::int32_t number) {
    ++numbered_[number];
    return numbered_label(number, true);
}

Name& Symbols::size_of(const Name& full) {
    Name& name = joined("sizeof ", full.text);
    name.symbol.hidden = true;
    return name;
}

void Symbols::enter_module(std::string_view name) {
    module_.append(name) += '.';
    scope_ = "_";
    scope_is_global_ = false;
}

void Symbols::leave_module() {
    module_.pop_back();
    module_.erase(module_.rfind('.') + 1);
    scope_ = "_";
    scope_is_global_ = false;
}

std::vector<const Name*> Symbols::sorted() const {
    std::vector<const Name*> visible;
    std::copy_if(names_.all().begin(), names_.all().end(), std::back_inserter(visible),
                 [this](const Name* name) { return defined_now(*name) && !name->symbol.hidden; });
    std::sort(visible.begin(), visible.end(), [](const Name* a, const Name* b) { return a->text < b->text; });
    return visible;
}

}  // namespace vft::assembler
