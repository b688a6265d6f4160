// As much of Forth's syntax as shows without running it: words, comments, strings and quoted names.
#pragma once

#include <string>
#include <vector>

#include "base/source.hpp"

namespace vft::build {

inline constexpr std::size_t max_forth_line = 510;
inline constexpr std::string_view forth_extensions = ".f .fs .fth .4th";

struct ForthToken {
    enum class Kind {
        word,
        name,     // taken by the word before it, as after : or [CHAR] or NEEDS
        string,   // with the word that opens it and the character that closes it
        comment,  // likewise
    };

    Kind kind = Kind::word;
    std::string_view text;
    int line = 0;
    bool compiling = false;  // as this token is met

    bool is(std::string_view word) const;
};

// The tokens point into `source`.
std::vector<ForthToken> scan_forth(const SourceFile& source);

// The text in the Spectrum's character set, line for line. A character that the Spectrum lacks is an
// Error outside a comment; so is a line that is too long for INCLUDE.
std::string to_spectrum_forth(const SourceFile& source);
// For plain text, in which any such character is an Error.
std::string to_spectrum_text(const SourceFile& source);

}  // namespace vft::build
