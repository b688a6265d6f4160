// Tokenises the statements of one BASIC line.
#pragma once

#include "media/basic/basic.hpp"

namespace vft::media {

inline constexpr int last_basic_line = 9999;

struct TokenisedLine {
    Bytes content;        // as far as it went
    std::string problem;  // empty if it went to the end
    std::string_view culprit;
};

TokenisedLine tokenise_line(std::string_view statements, BasicDialect dialect);
std::string too_long_a_program();

}  // namespace vft::media
