// Any text is a source. Faults come back as diagnostics, and nothing is written.
#include "assembler/assembler.hpp"

#include "assembler/symbol_file.hpp"
#include "base/files.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace vft;
    static const ScratchFolder empty;
    const std::string text(as_text({data, size}));
    assembler::Options options;
    options.inputs.push_back({empty.path() / "fuzz.asm", text});
    options.working_folder = empty.path();
    options.z80n = true;
    if (size % 2 == 0) {
        options.listing_file = "listing";
        options.sld_file = "sld";
        options.symbol_file = "symbols";
        options.hex_file = "hex";
    }
    try {
        for (const Diagnostic& diagnostic : assembler::assemble(options).diagnostics) render(diagnostic);
        assembler::read_symbol_file({"fuzz.sym", text});
    } catch (const Error&) {
    }
    return 0;
}
