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
    // The address of NEXT. Valid between words.
    Address next_routine() const;

    System system;
    Dictionary dictionary;
    Watches watches;
    SourceTracker sources;
    std::vector<std::shared_ptr<void>> observers;  // kept alive, because their watches go on calling them

private:
    Watches::Handle following_;
    Address next_label_ = 0;
};

}  // namespace vft::forth
