// A command as plain data. One description feeds the parser, --help, the man page and completion.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/diagnostic.hpp"
#include "project/outputs.hpp"

namespace vft::cli {

enum class Arity { optional, required, any_number, one_or_more };

struct Parameter {
    std::string names;  // "-t,--target" for an option, "FILE" for a positional argument
    std::string value;  // what an option's value is called, such as "DIR"; empty for a flag
    std::string help;
    Arity arity = Arity::optional;
    std::optional<project::OutputKind> writes;  // if it names a file that the command replaces
};

inline Parameter output_file(std::string names, std::string help,
                             project::OutputKind kind = project::OutputKind::other) {
    return {std::move(names), "FILE", std::move(help), Arity::optional, kind};
}

// What the user gave, looked up by a parameter's last name: "--target" or "FILE".
class Arguments {
public:
    struct Item {
        std::string name;
        std::string value;
    };

    explicit Arguments(std::vector<Item> items) : items_(std::move(items)) {}

    const std::vector<Item>& in_order() const { return items_; }
    bool has(std::string_view name) const { return value(name).has_value(); }
    std::optional<std::string> value(std::string_view name) const;
    std::vector<std::string> values(std::string_view name) const;
    // Decimal, or hexadecimal after "$" or "0x". Anything else, or too much, is a usage error.
    std::optional<std::uint64_t> number(std::string_view name, std::uint64_t most = UINT64_MAX) const;

private:
    std::vector<Item> items_;
};

struct Command {
    std::string name;
    std::string summary;
    std::vector<Parameter> parameters;
    std::vector<std::string> examples;
    std::function<ExitStatus(const Arguments&)> run;
    std::vector<Command> subcommands;
    // The command copies another program's syntax: its words reach `run` unparsed, named "".
    bool parses_own_arguments = false;
};

// A static one of these in a command's file adds the command to the program.
struct Registration {
    explicit Registration(Command command);
};

const std::map<std::string, Command>& commands();

}  // namespace vft::cli
