// An error that Forth raised, in the words and form of any other diagnostic.
#pragma once

#include <string>

#include "forth/error_numbers.hpp"
#include "forth/probe.hpp"

namespace vft::forth {

class ForthError {
public:
    // On arrival at ERROR, or at the MESSAGE that stands in for it.
    ForthError(Probe& probe, int number);

    // False once the program has caught the error, and dropped ERROR from the return stack.
    bool is_being_handled(const System& system) const;
    // `message` is what Forth printed for the number, if anything.
    Diagnostic describe(const Probe& probe, const Image& image, std::string_view message) const;

private:
    int number_;
    ThreadState raised_by_;
    std::string word_;
    bool is_seeking_library_;
    std::optional<std::string> plain_cause_;  // where Forth's own message would mislead
    std::string raiser_;                      // ", in 'WORD'", or nothing
    Diagnostic context_;
};

}  // namespace vft::forth
