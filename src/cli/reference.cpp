#include "cli/reference.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "base/version.hpp"
#include "cli/command.hpp"

namespace vft::cli {
namespace {

// Every command under the words that lead to it, such as "media ls", each before its subcommands.
std::vector<std::pair<std::string, const Command*>> command_paths() {
    std::vector<std::pair<std::string, const Command*>> paths;
    for (const auto& [name, command] : commands()) {
        paths.emplace_back(name, &command);
        for (const Command& subcommand : command.subcommands)
            paths.emplace_back(name + " " + subcommand.name, &subcommand);
    }
    return paths;
}

bool is_option(const Parameter& parameter) { return parameter.names.starts_with('-'); }

std::string roff(std::string_view text) {
    std::string escaped = text.starts_with('.') ? "\\&" : "";
    for (const char c : text) {
        escaped += c == '\\'   ? "\\e"
                   : c == '-'  ? "\\-"
                   : c == '\'' ? "\\(aq"
                   : c == '"'  ? "\\(dq"
                               : std::string(1, c);
    }
    return escaped;
}

std::string man_section(const std::string& path, const Command& command) {
    std::string synopsis = command.subcommands.empty() ? "" : " COMMAND";
    std::string list;
    for (const Parameter& parameter : command.parameters) {
        const bool repeats = parameter.arity == Arity::any_number || parameter.arity == Arity::one_or_more;
        const bool needed = parameter.arity == Arity::required || parameter.arity == Arity::one_or_more;
        const std::string value =
            is_option(parameter) && !parameter.value.empty() ? " " + parameter.value : "";
        const std::string usage = std::string(split(parameter.names, ',').front()) + value;
        synopsis += fmt::format(" {}{}", needed ? usage : "[" + usage + "]", repeats ? "..." : "");
        list += fmt::format(".TP\n\\fB{}\\fR\\fI{}\\fR\n{}\n", roff(parameter.names), roff(value),
                            roff(parameter.help));
    }
    std::string text = fmt::format(".SS \"vft {0}\"\n\\fBvft {0}\\fR{1}\n.PP\n{2}.\n{3}", path,
                                   roff(synopsis), roff(command.summary), list);
    if (!command.examples.empty())
        text += fmt::format(".PP\n.EX\n{}\n.EE\n", roff(join(command.examples, "\n")));
    return text;
}

std::string bash_completion() {
    std::string cases;
    std::string names;
    const auto paths = command_paths();
    for (const auto& entry : commands()) names += entry.first + " ";
    for (auto entry = paths.rbegin(); entry != paths.rend(); ++entry) {
        std::string options = "--help";
        std::string words;
        for (const Parameter& parameter : entry->second->parameters) {
            if (parameter.names == "TARGET") words = "$targets";
            if (!is_option(parameter)) continue;
            for (const std::string_view name : split(parameter.names, ',')) options.append(" ").append(name);
        }
        for (const Command& subcommand : entry->second->subcommands) words += subcommand.name + " ";
        cases += fmt::format("        \"{} \"*) options=\"{}\" choices=\"{}\" ;;\n", entry->first, options,
                             trim(words));
    }
    return fmt::format(R"script(_vft() {{
    local current=${{COMP_WORDS[COMP_CWORD]}} options="--help --version" choices="{}"
    local targets="next dot microdrive disciple next15"
    case "${{COMP_WORDS[*]:1:COMP_CWORD-1}} " in
{}    esac
    case ${{COMP_WORDS[COMP_CWORD-1]}} in
        -t | --target) choices=$targets ;;
        -*) choices="" ;;
    esac
    if [[ $current == -* ]]; then choices=$options; fi
    # shellcheck disable=SC2207
    COMPREPLY=($(compgen -W "$choices" -- "$current"))
}}
complete -o default -F _vft vft
)script",
                       trim(names), cases);
}

std::string fish_quoted(std::string_view text) {
    std::string quoted = "'";
    for (const char c : text) quoted += c == '\'' || c == '\\' ? std::string{'\\', c} : std::string{c};
    return quoted + "'";
}

std::string fish_completion() {
    std::string text;
    for (const auto& [path, command] : command_paths()) {
        const std::string_view parent = split(path, ' ').front();
        const std::string place =
            parent == path ? "__fish_use_subcommand" : fmt::format("__fish_seen_subcommand_from {}", parent);
        text += fmt::format("complete -c vft -n '{}' -f -a {} -d {}\n", place, command->name,
                            fish_quoted(command->summary));
        for (const Parameter& parameter : command->parameters) {
            if (!is_option(parameter)) continue;
            text += fmt::format("complete -c vft -n '__fish_seen_subcommand_from {}'", command->name);
            for (const std::string_view name : split(parameter.names, ',')) {
                text += name.starts_with("--") ? fmt::format(" -l {}", name.substr(2))
                                               : fmt::format(" -o {}", name.substr(1));
            }
            text +=
                fmt::format("{} -d {}\n", parameter.value.empty() ? "" : " -r", fish_quoted(parameter.help));
        }
    }
    return text;
}

}  // namespace

std::string man_page() {
    std::string text = fmt::format(R"(.TH VFT 1 "" "vft {}" "User Commands"
.SH NAME
vft \- build, run, test and time Forth for the ZX Spectrum family
.SH SYNOPSIS
\fBvft\fR COMMAND [OPTION]... [ARGUMENT]...
.SH DESCRIPTION
.B vft
turns Z80 and Forth sources into bootable vForth images for the ZX Spectrum Next, the Microdrive and
the DISCiPLE, and runs them in its own simulator.
.SH COMMANDS
)",
                                   version());
    for (const auto& [path, command] : command_paths()) text += man_section(path, *command);
    return text + R"(.SH EXIT STATUS
.TP
0
Success.
.TP
1
A source, a test or an image is at fault.
.TP
2
Wrong usage, or input that cannot be read.
.TP
3
The simulated machine crashed, ran out of T\-states, or waits for a key that will never come.
.SH ENVIRONMENT
.TP
.B VFT_HOME
The folder that holds vft's own targets and images, if it is not where the program was built or installed.
.TP
.B NO_COLOR
Turns off colour in messages.
.SH SEE ALSO
The manual, in
.I share/doc/vft
under the installation's prefix.
)";
}

std::string completion_script(const std::string& shell) {
    if (shell == "bash") return bash_completion();
    if (shell == "zsh")
        return "#compdef vft\nautoload -U +X bashcompinit && bashcompinit\n" + bash_completion();
    if (shell == "fish") return fish_completion();
    throw Error(ExitStatus::usage,
                fmt::format("there is completion for bash, zsh and fish, not for '{}'", shell));
}

}  // namespace vft::cli
