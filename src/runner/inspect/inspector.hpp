// Everything that can be learnt about a running Forth without disturbing it.
#pragma once

#include "runner/frames/frame_clock.hpp"
#include "runner/inspect/backtrace.hpp"
#include "runner/inspect/dictionary.hpp"
#include "runner/inspect/forth_system.hpp"
#include "runner/inspect/source_tracker.hpp"
#include "runner/inspect/watches.hpp"

namespace vft::runner {

struct Inspector {
    Inspector(const ForthSystem& found, const Image& image, bool verbatim);
    Inspector(const Inspector&) = delete;
    Inspector& operator=(const Inspector&) = delete;

    // Gives no handle if the kernel has no such word.
    Watches::Handle watch(std::string_view kernel_word, Watches::Action action);
    // The same for a word that the runner cannot do without.
    const Word& require(std::string_view kernel_word) const;
    // From now on a new word is known before it can run, and not only at the end of its line.
    void follow_definitions();
    // The cells from `bottom` down to SP, top last.
    std::vector<Address> stack_above(Address bottom) const;
    // The address of NEXT.
    Address next_routine() const { return next_routine_; }
    // The current place, these words at work, and the files that are open. The message is ", in 'WORD'".
    Diagnostic describe(const std::vector<const Word*>& running);
    // The same for a thread. If that tells nothing, the word is the one that the interpreter has started.
    Diagnostic describe_running(std::optional<ThreadState> thread);
    // As NEXT is in IX only between words, an image without a map has to be asked then.
    void find_next_routine();

    ForthSystem system;
    Dictionary dictionary;
    Watches watches;
    SourceTracker sources;
    FrameClock frames{system.machine()};
    std::vector<std::shared_ptr<void>> observers;  // kept alive, because their watches go on calling them

private:
    Watches::Handle following_;
    Address next_routine_ = 0;
};

}  // namespace vft::runner
