// sjasmplus's command line, and the dependency file that make and ninja read.
#pragma once

#include "assembler/assembler.hpp"

namespace vft::assembler {

struct CommandLine {
    Options options;  // an input or an output called "-" is the standard stream
    enum class Messages { all, warnings, errors, none } messages = Messages::all;
    std::optional<bool> colour;
    bool wants_version = false;

    std::filesystem::path dependency_file;
    std::vector<std::string> dependency_targets;  // by default, every output
    bool phony_dependencies = false;
};

// Throws an Error for a word that means nothing.
CommandLine parse_command_line(const std::vector<std::string>& words);

// The files that the flags name, as opposed to those that the source saves.
std::vector<std::filesystem::path> outputs_named(const CommandLine& command);
std::string dependency_rules(const CommandLine& command, const Result& result);
// Adds the file of those rules to the outputs, if the command asks for one.
void add_dependency_file(const CommandLine& command, Result& result);

}  // namespace vft::assembler
