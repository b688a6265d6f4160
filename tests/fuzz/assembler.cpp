// Any text is a source. Faults come back as diagnostics, and nothing is written.
#include "assembler/assembler.hpp"

#include "assembler/symbols/symbol_file.hpp"
#include "base/files/files.hpp"
#include "fuzz/support/fuzzing.hpp"

void vft::fuzz::try_input(ByteView input) {
    static const ScratchFolder folder;
    [[maybe_unused]] static const bool has_files = [] {
        write_file(folder.path() / "part.inc", "part: db 1\n");
        return true;
    }();
    const std::string text(as_text(input));
    assembler::Options options;
    options.inputs.push_back({folder.path() / "fuzz.asm", text});
    options.working_folder = folder.path();
    options.z80n = true;
    options.max_steps = 300'000;  // enough to save a disk; a runaway source would take most of the time
    if (input.size() % 2 == 0) {
        options.listing_file = "listing";
        options.sld_file = "sld";
        options.symbol_file = "symbols";
        options.hex_file = "hex";
    }
    const assembler::Result result = assembler::assemble(options);
    for (const Diagnostic& diagnostic : result.diagnostics) render(diagnostic);
    require(result.ok() || result.files.empty(), "a failed assembly has no outputs");
    assembler::read_symbol_file({"fuzz.sym", text});
}
