#include <fmt/core.h>

#include "cli/command.hpp"
#include "cli/reference.hpp"
#include "metacompiler/code/notation_help.hpp"
#include "project/library/glossary.hpp"

namespace vft::cli {
namespace {

// A name may be a word of Forth, a word of the notation of CODE words, or both.
std::string explain(const std::string& word, const std::optional<std::string>& target) {
    std::string notation = metacompiler::explain_notation(word);
    try {
        return project::explain_word(word, target) + (notation.empty() ? "" : "\n" + notation);
    } catch (const Error& error) {
        if (notation.empty() || error.status() != ExitStatus::fault) throw;
        return notation;
    }
}

std::string help_text(const std::vector<std::string>& words) {
    const auto is_target_flag = [](const std::string& word) { return word == "-t" || word == "--target"; };
    if (words.size() == 1 && words[0] == "--man") return man_page();
    if (words.size() == 2 && words[0] == "--completion") return completion_script(words[1]);
    if (words.size() == 1 && words[0] == "--glossary") {
        const project::Project project = project::Project::around_or_home({});
        return glossary_as_markdown(read_glossary(project.targets()), project.targets());
    }
    if (words.size() == 1 || (words.size() == 2 && words[0] == "--"))
        return explain(words.back(), std::nullopt);
    if (words.size() == 3 && is_target_flag(words[0])) return explain(words[2], words[1]);
    if (words.size() == 3 && is_target_flag(words[1])) return explain(words[0], words[2]);
    throw Error(ExitStatus::usage, "help takes one command or word; see 'vft help --help'");
}

ExitStatus run_help(const Arguments& arguments) {
    fmt::print("{}", help_text(arguments.values("")));
    return ExitStatus::success;
}

// It parses its own arguments because many Forth words look like options: -ROT, -1, -->.
const Registration help_command{{
    .name = "help",
    .summary = "Look up a command or a Forth word",
    .parameters =
        {
            {"WORD", "", "A command, a Forth word or a library; CODE gives the notation of machine code"},
            {"-t,--target", "TARGET", "Look among this target's words only"},
            {"--glossary", "", "Print every word, as Markdown"},
            {"--man", "", "Print the manual page"},
            {"--completion", "SHELL", "Print the completion script for bash, zsh or fish"},
        },
    .examples = {"vft help build", "vft help 'UM/MOD'", "vft help CODE", "vft help -t microdrive BLOCK"},
    .run = run_help,
    .parses_own_arguments = true,
}};

}  // namespace
}  // namespace vft::cli
