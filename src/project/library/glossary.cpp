#include "project/library/glossary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <tuple>

#include "base/text/charset.hpp"
#include "base/text/text.hpp"
#include "project/incremental/ready_image.hpp"

namespace vft::project {
namespace {

std::vector<GlossaryEntry> entries_of(Recipe& recipe) {
    std::vector<GlossaryEntry> entries;
    for (const metacompiler::Word& word : recipe.kernel().words) {
        if (word.hidden || word.purpose.empty()) continue;
        entries.push_back(
            {word.name, word.stack_comment, word.purpose, "", "", "", word.immediate, word.where});
    }
    const Library& library = recipe.library();
    for (const Unit& unit : library.units()) {
        for (const WordHeader& header : unit.headers) {
            const bool loads_by_name = !unit.is_package && library.find(header.name) == &unit;
            entries.push_back({header.name, header.stack_comment, header.purpose, unit.topic,
                               loads_by_name ? header.name : unit.name, header.vocabulary, false,
                               header.where});
        }
    }
    return entries;
}

std::vector<GlossaryEntry> entries_of(const Manifest& manifest) {
    Recipe recipe(manifest);
    return entries_of(recipe);
}

// Text for a table's cell, as code. The fence is longer than any run of backquotes inside.
std::string markdown_code(std::string_view text) {
    std::string fence = "`";
    while (text.find(fence) != std::string_view::npos) fence.push_back('`');
    const char* const padding = fence.size() > 1 ? " " : "";
    std::string cell = fence + padding;
    while (!text.empty()) {
        const char32_t character = take_character(text);
        if (character == '|') cell.push_back('\\');
        append_utf8(cell, character);
    }
    return cell + padding + fence;
}

std::string markdown_prose(std::string_view text) {
    std::string cell;
    while (!text.empty()) {
        const char32_t character = take_character(text);  // a source may be in Latin-1
        if (std::u32string_view(U"\\`*_[]<>|&~$").find(character) != std::u32string_view::npos)
            cell.push_back('\\');
        append_utf8(cell, character);
    }
    return cell;
}

// A heading would lose a # at its end.
std::string section_title(const GlossaryEntry& entry) {
    if (entry.section.empty()) return "Kernel";
    std::string name = markdown_prose(entry.section);
    if (name.ends_with('#')) name.insert(name.size() - 1, "\\");
    return (entry.needs == entry.section ? "Package " : "Topic: ") + name;
}

std::string targets_cell(const GlossaryEntry& entry, const std::vector<Manifest>& targets) {
    std::vector<std::string> lacking;
    for (const Manifest& target : targets) {
        if (std::count(entry.targets.begin(), entry.targets.end(), target.name) == 0)
            lacking.push_back(target.name);
    }
    if (lacking.empty()) return "";
    return lacking.size() == 1 && entry.targets.size() > 1 ? "not " + lacking.front()
                                                           : join(entry.targets, ", ");
}

// By Forth's custom, a name in brackets is a part of another word.
bool is_inner_word(std::string_view name) { return name.starts_with('(') && name.ends_with(')'); }

std::string describe_entry(const GlossaryEntry& entry, const std::string& target) {
    std::string origin = entry.needs.empty() ? "In the kernel" : "NEEDS " + entry.needs;
    if (entry.immediate) origin += ", immediate";
    if (!entry.vocabulary.empty()) origin += ", in the vocabulary " + entry.vocabulary;
    return fmt::format("{} {}\n    {}\n    {}; target {}; {}:{}\n", entry.name, entry.stack_comment,
                       entry.purpose, origin, target, entry.where.file, entry.where.line);
}

}  // namespace

std::vector<GlossaryEntry> read_glossary(const std::vector<Manifest>& targets) {
    std::map<std::tuple<std::string, std::string, std::string, std::string>, GlossaryEntry> merged;
    for (const Manifest& manifest : targets) {
        for (GlossaryEntry& entry : entries_of(manifest)) {
            auto key = std::tuple(entry.section, to_upper(entry.name), entry.stack_comment, entry.purpose);
            std::vector<std::string>& holders =
                merged.emplace(std::move(key), std::move(entry)).first->second.targets;
            if (holders.empty() || holders.back() != manifest.name) holders.push_back(manifest.name);
        }
    }
    std::vector<GlossaryEntry> entries;
    for (auto& entry : merged) entries.push_back(std::move(entry.second));
    return entries;
}

std::string glossary_for_the_machine(Recipe& recipe) {
    constexpr std::size_t longest_line = 399;  // that HELP reads
    std::string text;
    for (const GlossaryEntry& entry : entries_of(recipe)) {
        std::string line = fmt::format("{} {}\t{}", entry.name, entry.stack_comment, entry.purpose);
        if (!entry.needs.empty()) line += "\tNEEDS " + entry.needs;
        std::string codes;
        for (std::string_view rest = line; !rest.empty() && codes.size() < longest_line;) {
            const char32_t character = take_character(rest);
            const auto code = character == '\t' ? '\t' : to_spectrum(character).value_or('?');
            codes.push_back(static_cast<char>(code));
        }
        text += codes + '\n';
    }
    return text;
}

std::string glossary_as_markdown(const std::vector<GlossaryEntry>& entries,
                                 const std::vector<Manifest>& targets) {
    std::string text =
        "# Glossary\n\n"
        "`vft help --glossary` writes this page from the words' headers, and `vft help WORD` shows one "
        "word.\n"
        "A word outside the kernel comes by `NEEDS` and its name, or by `NEEDS` and its package's name.\n"
        "\"Targets\" is empty for a word that every target has.\n";
    for (std::size_t index = 0; index < entries.size(); ++index) {
        const GlossaryEntry& entry = entries[index];
        if (index == 0 || entry.section != entries[index - 1].section) {
            text += fmt::format("\n## {}\n\n| Word | Stack | Purpose | Targets |\n|---|---|---|---|\n",
                                section_title(entry));
        }
        const std::string vocabulary =
            entry.vocabulary.empty() ? "" : " in " + markdown_code(entry.vocabulary);
        text +=
            fmt::format("| {}{} | {} | {}{} | {} |\n", markdown_code(entry.name), vocabulary,
                        markdown_code(entry.stack_comment), markdown_prose(entry.purpose),
                        entry.immediate ? " Immediate." : "", markdown_prose(targets_cell(entry, targets)));
    }
    return text;
}

namespace {

std::string explain_in(const FoundTarget& found, const std::vector<GlossaryEntry>& its_entries,
                       const std::string& word, const std::optional<std::string>& target) {
    const Manifest& first = found.manifest;
    std::vector<Manifest> searched = {first};
    for (const Manifest& other : found.project.targets()) {
        if (!target && other.name != first.name && other.runs_with.empty()) searched.push_back(other);
    }
    std::vector<std::string> known;
    for (const Manifest& manifest : searched) {
        std::string text;
        std::vector<std::string> package;
        for (const GlossaryEntry& entry : manifest.name == first.name ? its_entries : entries_of(manifest)) {
            if (equal_ignoring_case(entry.name, word)) text += describe_entry(entry, manifest.name);
            if (equal_ignoring_case(entry.section, word) && entry.name != entry.section &&
                !is_inner_word(entry.name))
                package.push_back(entry.name);
            known.push_back(entry.name);
        }
        if (!package.empty()) text += fmt::format("The library {} has: {}\n", word, join(package, " "));
        if (!text.empty()) return text;
    }
    throw Error(ExitStatus::fault, fmt::format("'{}' is neither a command nor a word of {}{}", word,
                                               target.value_or("any target"), did_you_mean(word, known)));
}

}  // namespace

// People look words up most when their project does not build. Then vft's own targets answer.
std::string explain_word(const std::string& word, const std::optional<std::string>& target) {
    std::optional<FoundTarget> found;
    std::vector<GlossaryEntry> entries;
    try {
        found = find_target(target);
        entries = entries_of(found->manifest);
    } catch (const Error& error) {
        if (error.status() != ExitStatus::fault) throw;
        tell({Severity::warning, error.diagnostics().front().where,
              "the project has an error here, so its own words are left out"});
        const Project own(home_folder());
        const Manifest* named = target ? own.find(*target) : nullptr;
        found = {own, named != nullptr ? *named : own.default_target()};
        entries = entries_of(found->manifest);
    }
    return explain_in(*found, entries, word, target);
}

}  // namespace vft::project
