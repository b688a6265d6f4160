// Parses the command line against the registered commands, and turns errors into exit statuses.
#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <span>

#include "base/files/files.hpp"
#include "base/platform/process.hpp"
#include "base/text/text.hpp"
#include "base/version.hpp"
#include "cli/command.hpp"
#include "language/spectrum_text.hpp"

namespace vft::cli {
namespace {

std::string name_of(const Parameter& parameter) { return std::string(split(parameter.names, ',').back()); }

void declare(CLI::App& app, const Parameter& parameter, std::vector<Arguments::Item>& given) {
    const std::string name = name_of(parameter);
    const auto record = [&given, name](const std::string& value) { given.push_back({name, value}); };
    const bool positional = !name.starts_with('-');
    if (!positional && parameter.value.empty()) {
        app.add_flag_callback(
            parameter.names, [record] { record(""); }, parameter.help);
        return;
    }
    CLI::Option* option = app.add_option(parameter.names)->description(parameter.help);
    option->type_name(parameter.value)->each(record)->trigger_on_parse();
    option->required(parameter.arity == Arity::required || parameter.arity == Arity::one_or_more);
    if (parameter.arity == Arity::any_number || parameter.arity == Arity::one_or_more) {
        option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
        if (positional) option->expected(1, -1)->allow_extra_args();
    }
}

void declare(CLI::App& parent, const Command& command, std::vector<Arguments::Item>& given,
             const Command*& chosen) {
    CLI::App& app = *parent.add_subcommand(command.name, command.summary);
    app.preparse_callback([&](std::size_t) { chosen = &command; });
    if (!command.examples.empty()) app.footer("Examples:\n  " + join(command.examples, "\n  "));
    for (const Parameter& parameter : command.parameters) declare(app, parameter, given);
    for (const Command& subcommand : command.subcommands) declare(app, subcommand, given, chosen);
    if (!command.subcommands.empty()) app.require_subcommand(1);
}

// CLI11 hands over the positional arguments last, but it remembers the order in which it met everything.
void restore_order(const CLI::App& app, std::vector<Arguments::Item>& given) {
    auto next = given.begin();
    for (const CLI::Option* option : app.parse_order()) {
        const auto item = std::find_if(next, given.end(),
                                       [option](const auto& one) { return option->check_name(one.name); });
        if (item != given.end()) std::rotate(next++, item, item + 1);
    }
    for (const CLI::App* subcommand : app.get_subcommands()) restore_order(*subcommand, given);
}

const Command* named_command(const std::string& word) {
    if (word.starts_with('-')) return nullptr;
    if (const auto found = commands().find(word); found != commands().end()) return &found->second;
    std::vector<std::string> names;
    for (const auto& entry : commands()) names.push_back(entry.first);
    std::string hint = did_you_mean(word, names);
    if (language::is_forth_source(path_from_utf8(word)))
        hint = fmt::format("; did you mean 'vft run {}'?", word);
    throw Error(ExitStatus::usage, fmt::format("'{}' is not a command{}", word,
                                               hint.empty() ? "; 'vft help' lists them" : hint));
}

void require_subcommand(const Command& command, const std::vector<std::string>& words) {
    std::vector<std::string> names;
    for (const Command& subcommand : command.subcommands) names.push_back(subcommand.name);
    const std::string given = words.size() > 1 ? words[1] : "";
    if (names.empty() || given.starts_with('-') || std::count(names.begin(), names.end(), given) > 0) return;
    throw Error(ExitStatus::usage,
                fmt::format("'vft {}' goes on with one of: {}{}", command.name, join(names, ", "),
                            given.empty() ? "" : did_you_mean(given, names)));
}

// `vft help` and `vft help COMMAND` are other ways to say --help.
std::vector<std::string> with_help_as_flag(std::vector<std::string> words) {
    if (words.empty() || words[0] != "help" || (words.size() > 1 && !commands().contains(words[1])))
        return words;
    words.erase(words.begin());
    words.emplace_back("--help");
    return words;
}

bool names_a_file(const Command& command, const std::string& name) {
    return std::any_of(command.parameters.begin(), command.parameters.end(), [&](const Parameter& parameter) {
        return name_of(parameter) == name &&
               (!name.starts_with('-') || parameter.value == "FILE" || parameter.value == "PATH");
    });
}

void require_free_outputs(const Command& command, const std::vector<Arguments::Item>& given) {
    for (const Parameter& parameter : command.parameters) {
        if (!parameter.writes) continue;
        std::vector<fs::path> outputs;
        std::vector<fs::path> others;
        for (const Arguments::Item& item : given) {
            if (item.name == name_of(parameter))
                outputs.push_back(path_from_utf8(item.value));
            else if (names_a_file(command, item.name))
                others.push_back(path_from_utf8(item.value));
        }
        for (const fs::path& output : outputs)
            project::require_free_output(output, *parameter.writes, others);
    }
}

ExitStatus dispatch(const std::vector<std::string>& words) {
    std::vector<Arguments::Item> given;
    const Command* chosen = words.empty() ? nullptr : named_command(words.front());
    const bool wants_help = !words.empty() && (words.back() == "--help" || words.back() == "-h");
    if (chosen != nullptr && chosen->parses_own_arguments && !wants_help) {
        for (const std::string& word : std::span(words).subspan(1)) given.push_back({"", word});
        return chosen->run(Arguments(std::move(given)));
    }
    if (chosen != nullptr && !wants_help) require_subcommand(*chosen, words);

    CLI::App app("The vForth toolchain: build, run, test and time Forth for the ZX Spectrum family.", "vft");
    app.set_version_flag("--version", fmt::format("vft {}", version()));
    app.require_subcommand(1);
    for (const auto& entry : commands()) {
        if (chosen == nullptr || chosen == &entry.second) declare(app, entry.second, given, chosen);
    }
    if (words.empty()) {
        tell(app.help());
        return ExitStatus::usage;
    }
    try {
        app.parse(std::vector<std::string>(words.rbegin(), words.rend()));
    } catch (const CLI::Success& request) {
        app.exit(request);
        return ExitStatus::success;
    } catch (const CLI::ParseError& error) {
        const std::string command = words.front().starts_with('-') ? "" : words.front() + " ";
        throw Error(ExitStatus::usage, fmt::format("{}; see 'vft {}--help'", error.what(), command));
    }
    restore_order(app, given);
    require_free_outputs(*chosen, given);
    return chosen->run(Arguments(std::move(given)));
}

}  // namespace
}  // namespace vft::cli

int main(int argc, char** argv) {
    using namespace vft;
    platform::reserve_standard_streams();
    try {
        const ExitStatus status = cli::dispatch(cli::with_help_as_flag({argv + 1, argv + argc}));
        if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0)
            throw Error(ExitStatus::usage, "cannot write to standard output");
        return static_cast<int>(status);
    } catch (const Error& error) {
        for (const Diagnostic& diagnostic : error.diagnostics()) tell(diagnostic);
        return static_cast<int>(error.status());
    } catch (const std::bad_alloc&) {
        tell({Severity::error, {}, "there is not enough memory", {}});
        return static_cast<int>(ExitStatus::usage);
    } catch (const std::exception& error) {
        tell({Severity::error, {}, error.what(), {}});
        return static_cast<int>(ExitStatus::usage);
    }
}
