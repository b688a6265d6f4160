// Everything that can be learnt about a running Forth without disturbing it.
#pragma once

#include "forth/backtrace.hpp"
#include "forth/dictionary.hpp"
#include "forth/source_tracker.hpp"
#include "forth/system.hpp"
#include "forth/watches.hpp"

namespace vft::forth {

struct Probe {
    Probe(const System& found, const Image& image, bool verbatim);
    Probe(const Probe&) = delete;
    Probe& operator=(const Probe&) = delete;

    // Gives no handle if the kernel has no such word.
    Watches::Handle watch(std::string_view kernel_word, Watches::Action action);
    // The same for a word that the driver cannot do without.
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

    System system;
    Dictionary dictionary;
    Watches watches;
    SourceTracker sources;
    std::vector<std::shared_ptr<void>> observers;  // kept alive, because their watches go on calling them

private:
    Watches::Handle following_;
    Address next_routine_ = 0;
};

}  // namespace vft::forth
