// An error that Forth raised, in the words and form of any other diagnostic.
#pragma once

#include <string>

#include "forth/probe.hpp"

namespace vft::forth {

inline constexpr int undefined_word = 0;
inline constexpr int already_defined = 4;
inline constexpr int file_not_found = 43;

class ForthError {
public:
    // On arrival at ERROR, or at the MESSAGE that stands in for it.
    ForthError(Probe& probe, int number);

    int number() const { return number_; }
    // `message` is what Forth printed for the number, if anything.
    Diagnostic describe(const Probe& probe, const Image& image, std::string_view message) const;

private:
    int number_;
    std::string word_;
    std::optional<std::string> recursive_file_;
    std::string raiser_;  // ", in 'WORD'", or nothing
    Diagnostic context_;
};

// The current place, the words at work and the files that are open, around a message.
Diagnostic describe_moment(Probe& probe, std::string message, std::optional<ThreadState> thread);

}  // namespace vft::forth
