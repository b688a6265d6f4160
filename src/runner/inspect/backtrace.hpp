// Which word is running, and who called it.
#pragma once

#include <vector>

#include "runner/inspect/dictionary.hpp"

namespace vft::runner {

struct ThreadState {
    Address ip = 0;
    Address rp = 0;
};

// IP and the return stack pointer, if the registers or their alternates seem to hold them.
std::optional<ThreadState> find_thread(const ForthSystem& system, const Dictionary& dictionary);

// The colon words at work, innermost first, up to the text interpreter that started them. Of the kernel's
// own words only the one that the program called is kept.
std::vector<const Word*> backtrace(const ForthSystem& system, const Dictionary& dictionary,
                                   ThreadState thread);

// Adds ", in 'WORD'" to the message, and a note for each caller.
void add_backtrace(Diagnostic& diagnostic, const std::vector<const Word*>& words);

}  // namespace vft::runner
