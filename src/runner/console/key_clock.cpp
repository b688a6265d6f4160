#include "runner/console/key_clock.hpp"

#include "base/text/text.hpp"

namespace vft::runner {
namespace {

// For a word that the interpreter is about to execute.
bool is_compilers_work(const Inspector& inspector, const Word* word) {
    if (word == nullptr || word->provenance != Provenance::kernel) return false;
    const std::string name = to_upper(word->name);
    return inspector.system[User::state] != 0 || name == "NEEDS" || name == "INCLUDE" || name == "-->";
}

}  // namespace

void stop_key_clock_while_compiling(Inspector& inspector) {
    machine::Input& input = inspector.system.machine().input();
    inspector.watch("?STACK", [&] {
        if (inspector.sources.in_string()) return;
        input.hold_clock();
        input.pause_clock(true);
    });
    inspector.watch("EXECUTE", [&] {
        const Word* word = inspector.dictionary.at(inspector.system.cell(inspector.system.sp()));
        input.pause_clock(is_compilers_work(inspector, word) && !inspector.sources.in_string());
    });
    for (const std::string_view name : {"QUERY", "KEY", "QUIT"})
        inspector.watch(name, [&] { input.pause_clock(false); });
}

}  // namespace vft::runner
