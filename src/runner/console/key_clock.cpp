#include "runner/console/key_clock.hpp"

#include <algorithm>
#include <array>

#include "base/text/text.hpp"

namespace vft::runner {
namespace {

// On the 48K, one search of the dictionary or one read of a block can outlast a frame.
constexpr std::array<std::string_view, 11> compiling_words = {
    "NEEDS", "INCLUDE", "LOAD", "-->", ":", "CREATE", "<BUILDS", "VARIABLE", "CONSTANT", "CODE", "'"};

// For a word that the interpreter is about to execute.
bool is_compilers_work(const Inspector& inspector, const Word* word) {
    if (word == nullptr || word->provenance == Provenance::user) return false;
    if (inspector.system[User::state] != 0 || inspector.sources.in_library()) return true;
    return std::ranges::find(compiling_words, to_upper(word->name)) != compiling_words.end();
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
