// The glossary, drawn from the headers of the kernel's and the libraries' words.
#pragma once

#include "project/incremental/recipe.hpp"
#include "project/project.hpp"

namespace vft::project {

struct GlossaryEntry {
    std::string name;
    std::string stack_comment;
    std::string purpose;
    std::string section;     // empty for the kernel; else the topic or package
    std::string needs;       // what to ask NEEDS for; empty for the kernel
    std::string vocabulary;  // empty for FORTH
    bool immediate = false;
    Location where;
    std::vector<std::string> targets;
};

// A word that is the same on several targets comes once.
std::vector<GlossaryEntry> read_glossary(const std::vector<Manifest>& targets);

// What the Forth word HELP reads: a line for each word, in the Spectrum's characters, with a tab between
// parts.
inline constexpr std::string_view help_file_name = "vforth.hlp";
std::string glossary_for_the_machine(Recipe& recipe);

std::string glossary_as_markdown(const std::vector<GlossaryEntry>& entries,
                                 const std::vector<Manifest>& targets);

// What `vft help WORD` prints, from `target` or from the first target that has the word. An Error if none
// has.
std::string explain_word(const std::string& word, const std::optional<std::string>& target);

}  // namespace vft::project
