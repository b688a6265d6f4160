#include "assembler/syntax/hints.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"

namespace vft::assembler {

// A search compares each name with the unknown one, letter by letter.
bool Hints::is_worth_seeking(const std::string& unknown) {
    constexpr std::size_t most_effort = 200'000'000;
    constexpr std::size_t effort_for_a_name = 400;
    const std::size_t effort = names_.all().size() * (effort_for_a_name + unknown.size() * unknown.size());
    if (effort > most_effort - effort_) return false;
    effort_ += effort;
    return true;
}

// Each symbol is tried in full, and as its own label and its own module would write it.
std::string Hints::for_symbol(const std::string& unknown) {
    if (!is_worth_seeking(unknown)) return "";
    const std::string ending = unknown[0] == '.' ? unknown : "." + unknown;
    std::vector<std::string> spellings;
    std::vector<std::string> inside_modules;
    for (const Name* name : symbols_.sorted()) {
        const std::string_view text = name->text;
        if (text.ends_with(ending)) return fmt::format("; did you mean '{}'?", text);
        spellings.emplace_back(text);
        if (const std::size_t last = text.find_last_of(".>"); last < text.size())
            spellings.push_back("." + std::string(text.substr(last + 1)));
        if (const std::size_t first = text.find('.'); first < text.size())
            inside_modules.emplace_back(text.substr(first + 1));
    }
    spellings.insert(spellings.end(), inside_modules.begin(), inside_modules.end());
    std::erase(spellings, unknown);
    return did_you_mean(unknown, spellings);
}

std::string Hints::for_operation(const std::string& unknown) {
    if (!is_worth_seeking(unknown)) return "";
    const bool is_upper = to_upper(unknown) == unknown;
    std::vector<std::string> spellings;
    for (const Name* name : names_.all()) {
        const bool is_keyword = name->is_mnemonic || name->directive != nullptr;
        const bool is_users = name->macro != nullptr || name->structure != nullptr;
        if (is_users || (is_keyword && is_upper == (to_upper(name->text) == name->text)))
            spellings.emplace_back(name->text);
    }
    std::erase(spellings, unknown);
    return did_you_mean(unknown, spellings);
}

}  // namespace vft::assembler
