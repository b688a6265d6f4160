// vft asm: the assembler alone, with sjasmplus's flags.
#include <fmt/core.h>

#include "assembler/command_line.hpp"
#include "base/files/file_set.hpp"
#include "base/platform/heap.hpp"
#include "base/platform/process.hpp"
#include "base/text/source.hpp"
#include "base/version.hpp"
#include "cli/command.hpp"

namespace vft::cli {
namespace {

using assembler::CommandLine;

std::string read_standard_input() {
    std::string text;
    char chunk[4096];
    platform::use_binary_mode(stdin);
    while (const std::size_t count = std::fread(chunk, 1, sizeof chunk, stdin)) {
        text.append(chunk, count);
        if (text.size() > max_source_bytes) {
            throw Error(ExitStatus::usage, fmt::format("standard input is over {} bytes", max_source_bytes));
        }
    }
    return text;
}

void print_messages(const CommandLine& command, const assembler::Result& result) {
    using Messages = CommandLine::Messages;
    const bool output_is_taken = command.options.raw_file == "-" || command.options.hex_file == "-";
    output_is_taken ? tell(result.printed) : fmt::print("{}", result.printed);
    if (command.messages == Messages::none) return;
    if (command.messages != Messages::errors) tell(result.display);
    for (const Diagnostic& diagnostic : result.diagnostics) {
        if (command.messages == Messages::errors && diagnostic.severity == Severity::warning) continue;
        command.colour ? tell(render(diagnostic, *command.colour)) : tell(diagnostic);
    }
}

void write_outputs(const assembler::Result& result) {
    FileSet together;
    for (const assembler::OutputFile& file : result.files) {
        if (file.path != "-") {
            together.add(file.path, file.content);
        } else if (!file.content.empty()) {
            platform::use_binary_mode(stdout);
            std::fwrite(file.content.data(), 1, file.content.size(), stdout);
        }
    }
    together.commit();
    for (const fs::path& file : result.removed_files) fs::remove(file);
}

ExitStatus run_assembler(const Arguments& arguments) {
    platform::prefer_huge_pages();
    CommandLine command = assembler::parse_command_line(arguments.values(""));
    if (command.wants_version) {
        fmt::print("vft {}\n", version());
        return ExitStatus::success;
    }
    for (assembler::Input& input : command.options.inputs) {
        if (input.path == "-") input = {"<stdin>", read_standard_input()};
    }
    assembler::Result result = assembler::assemble(command.options);
    print_messages(command, result);
    if (!result.ok()) return ExitStatus::fault;
    if (result.files.empty() && result.written_files.empty() &&
        command.messages == CommandLine::Messages::all && platform::is_terminal(stderr))
        tell({Severity::note, {}, "nothing was written; --raw=FILE saves the bytes", {}});
    assembler::add_dependency_file(command, result);
    for (const fs::path& output : assembler::outputs_named(command))
        project::require_free_output(output, project::OutputKind::assembled, result.dependencies);
    write_outputs(result);
    return ExitStatus::success;
}

const Registration asm_command({
    .name = "asm",
    .summary = "Assemble Z80 and Z80N source, in sjasmplus's dialect and with its flags",
    .parameters =
        {
            {"FILE", "", "Sources, assembled in order as one; - is standard input", Arity::one_or_more},
            {"--raw", "=FILE", "Write every byte, in the order emitted; - is standard output"},
            {"--hex", "=FILE", "Write the same as Intel HEX"},
            {"--lst", "[=FILE]", "Write a listing, with T-states"},
            {"--lstlab", "", "End the listing with the symbols"},
            {"--sym", "=FILE", "Write the symbols"},
            {"--exp", "=FILE", "Write the symbols that the source exports"},
            {"--sld", "[=FILE]", "Write source-level debugging data for DeZog"},
            {"--fullpath", "[=on|rel|off]", "How that data names sources"},
            {"--outprefix", "=TEXT", "Put this before the file names that the source gives"},
            {"-D,--define", "NAME[=TEXT]", "Make a define", Arity::any_number},
            {"-I,--inc", "DIR", "Search this folder for included files; the last given comes first",
             Arity::any_number},
            {"--zxnext", "", "Allow the Z80N's instructions; --zxnext=cspect allows that emulator's too"},
            {"--syntax", "=LETTERS", "Stricter or looser syntax: any of a b B f F i M s w"},
            {"--nofakes", "", "Refuse fake instructions"},
            {"--dirbol", "", "Allow directives in column 1"},
            {"--reversepop", "", "Pop a list of registers from last to first"},
            {"--longptr", "", "Without a device, let addresses go past $FFFF"},
            {"--trust", "",
             "Let the source run programs, and its Lua reach files outside its folder and the current one"},
            {"-W", "[no-]ID", "Turn a warning on or off", Arity::any_number},
            {"--msg", "=all|war|err|none", "Which messages to print"},
            {"-M", "D|F FILE|T TARGET|P", "Write dependencies for make and ninja, as a C compiler does"},
        },
    .examples = {"vft asm --zxnext --raw=game.bin --lst game.asm", "vft asm -MD -MF game.d --sld game.asm"},
    .run = run_assembler,
    .parses_own_arguments = true,
});

}  // namespace
}  // namespace vft::cli
