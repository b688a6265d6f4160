// An error that Forth raised, in the words and form of any other diagnostic.
#pragma once

#include <string>

#include "runner/errors/error_numbers.hpp"
#include "runner/inspect/inspector.hpp"

namespace vft::runner {

class ForthError {
public:
    // On arrival at ERROR, or at the MESSAGE that stands in for it.
    ForthError(Inspector& inspector, int number);

    // False once the program has caught the error, and dropped ERROR from the return stack.
    bool is_being_handled(const ForthSystem& system) const;
    // `message` is what Forth printed for the number, if anything.
    Diagnostic describe(const Inspector& inspector, const Image& image, std::string_view message) const;

private:
    int number_;
    ThreadState raised_by_;
    std::string word_;
    bool is_seeking_library_;
    std::optional<std::string> plain_cause_;  // where Forth's own message would mislead
    std::string raiser_;                      // ", in 'WORD'", or nothing
    Diagnostic context_;
};

}  // namespace vft::runner
