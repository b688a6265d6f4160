// vft disasm: machine code to source that assembles back to the same bytes.
#include <fmt/core.h>

#include "assembler/symbols/symbol_file.hpp"
#include "base/files/files.hpp"
#include "cli/command.hpp"

namespace vft::cli {
namespace {

ExitStatus run_disassembler(const Arguments& arguments) {
    const auto origin = static_cast<std::uint16_t>(arguments.number("--org", 0xFFFF).value_or(0));
    const std::string name = *arguments.value("FILE");
    const Bytes file = read_file(path_from_utf8(name));
    ByteView code = ByteView(file).subspan(arguments.number("--skip", file.size()).value_or(0));
    code = code.first(arguments.number("--length", code.size()).value_or(code.size()));
    if (origin + code.size() > 0x10000) {
        throw Error(
            ExitStatus::usage, Location{name},
            fmt::format("{} bytes do not fit in memory from ${:04X}; choose some with --skip and --length",
                        code.size(), origin));
    }
    z80::Labels labels;
    if (const auto symbols = arguments.value("--sym"))
        labels = assembler::read_symbol_file(SourceFile::load(path_from_utf8(*symbols)));
    const std::string source = z80::disassemble(code, origin, labels, !arguments.has("--z80"));
    if (const auto output = arguments.value("--output")) {
        write_file(path_from_utf8(*output), source);
    } else {
        fmt::print("{}", source);
    }
    return ExitStatus::success;
}

const Registration disasm_command({
    .name = "disasm",
    .summary = "Disassemble Z80 and Z80N code into source that gives the same bytes",
    .parameters =
        {
            {"FILE", "", "Raw machine code", Arity::required},
            {"--org", "ADDR", "The address of the first byte; 0 by default"},
            {"--sym", "FILE", "Take labels from this symbol file"},
            {"--skip", "N", "Start this many bytes into the file"},
            {"--length", "N", "Stop after this many bytes"},
            {"--z80", "", "Show the Z80N's opcodes as data"},
            {"--zxnext", "", "Show them as instructions, which is the default"},
            output_file("-o,--output", "Write here, not to standard output",
                        project::OutputKind::disassembly),
        },
    .examples = {"vft disasm --org 0x8000 --sym game.sym game.bin"},
    .run = run_disassembler,
});

}  // namespace
}  // namespace vft::cli
