#include "runner/frames/program_time.hpp"

#include <algorithm>
#include <array>
#include <utility>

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

using CompilingListener = std::function<void(bool is_compiling)>;

void watch_compiling(Inspector& inspector, const CompilingListener& listener) {
    inspector.watch("?STACK", [&inspector, listener] {
        if (!inspector.sources.in_string()) listener(true);
    });
    inspector.watch("EXECUTE", [&inspector, listener] {
        const Word* word = inspector.dictionary.at(inspector.system.cell(inspector.system.sp()));
        listener(is_compilers_work(inspector, word) && !inspector.sources.in_string());
    });
    for (const std::string_view name : {"QUERY", "KEY", "QUIT"})
        inspector.watch(name, [listener] { listener(false); });
}

}  // namespace

void stop_key_clock_while_compiling(Inspector& inspector) {
    machine::Input& input = inspector.system.machine().input();
    watch_compiling(inspector, [&input](bool is_compiling) { input.pause_clock(is_compiling); });
    inspector.watch("?STACK", [&] {
        if (!inspector.sources.in_string()) input.hold_clock();
    });
}

void follow_compiling(Inspector& inspector) {
    FrameClock& frames = inspector.frames;
    if (std::exchange(frames.hears_of_compiling, true)) return;
    watch_compiling(inspector, [&frames](bool is_compiling) { frames.set_compiling(is_compiling); });
    // A program may load a file or a screen, and then go on.
    inspector.watch("INTERPRET", [&] {
        if (inspector.sources.in_string()) return;
        frames.set_compiling(true);
        inspector.watches.at_return([&frames] { frames.set_compiling(false); });
    });
}

void count_program_frames(Inspector& inspector, std::optional<std::uint64_t> limit) {
    follow_compiling(inspector);
    inspector.frames.start(limit);
}

}  // namespace vft::runner
