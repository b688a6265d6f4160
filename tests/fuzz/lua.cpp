// Any text is a script, and then a pattern and what it searches. Each ends, and the disk stays as it was.
#include "assembler/assembler.hpp"
#include "assembler/lua/pattern_cost.hpp"
#include "base/files/files.hpp"
#include "fuzz/support/fuzzing.hpp"

void vft::fuzz::try_input(ByteView input) {
    static const ScratchFolder folder;
    const std::string text(as_text(input));
    assembler::Options options;
    options.inputs.push_back(
        {folder.path() / "fuzz.asm", "m macro x\n db x\n endm\n lua allpass\n" + text + "\n endlua\n"});
    options.working_folder = folder.path();
    options.max_steps = 20'000;
    options.max_bytes = 16 << 20;
    if (input.size() % 2 == 0) options.listing_file = "listing";
    const assembler::Result result = assembler::assemble(options);
    for (const Diagnostic& diagnostic : result.diagnostics) render(diagnostic);
    require(result.ok() || result.files.empty(), "a failed assembly has no outputs");
    require(fs::is_empty(folder.path()), "a script that is not trusted writes nothing");

    try {
        assembler::Budget budget(options);
        assembler::lua::pay_for_search(budget, text, text.substr(0, text.find(' ')), {.most_matches = 10});
    } catch (const assembler::Overrun&) {
    }
}
