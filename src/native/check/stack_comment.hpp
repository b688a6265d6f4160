// What a comment such as ( a u -- d flag ) says of a word.
#pragma once

#include <string>
#include <string_view>

#include "native/threads/steps.hpp"

namespace vft::native {

struct StackComment {
    std::string text;
    bool varies = false;  // it has alternatives, or a run of cells
    // One for each way to read it: "d" may be a double or a distance, and "name" a cell or text to parse.
    std::vector<Effect> readings;

    bool allows(const Effect& effect) const;
};

// The comment that `text` starts with, in brackets or after a backslash, if it has a "--".
std::optional<StackComment> read_stack_comment(std::string_view text);

}  // namespace vft::native
