// Tokenised BASIC to and from text. docs/reference/media.md describes the text.
#pragma once

#include <array>

#include "base/text/source.hpp"
#include "media/containers/file.hpp"

namespace vft::media {

// Interface 1 and GDOS commands use the 48K's keywords.
enum class BasicDialect { zx48, zx128, next };

// A line "#basic 48|128|next" overrides `dialect`; "#autostart N" and "#program NAME" fill in the file.
File tokenise_basic(const SourceFile& text, BasicDialect dialect = BasicDialect::zx48);
// Text that tokenises to the very same bytes.
std::string list_basic(const File& program, BasicDialect dialect = BasicDialect::zx48);

// .bas or .bas.txt, in any case.
bool has_basic_ending(std::string_view name);
// BASIC goes by its bare name on a medium, so that run.bas is the program that RUN loads.
std::string without_basic_ending(std::string_view name);

struct BasicLine {
    int number = 0;
    ByteView content;  // without the closing CR
};

// The lines of a program, up to its variables or the first line that is malformed. They point into it.
std::vector<BasicLine> basic_lines(const File& program);

// Such as "GO TO" for $EC; empty if the code is not a keyword.
std::string_view basic_keyword(std::uint8_t code, BasicDialect dialect);

// In a line, a number's digits are followed by this mark and its value in five bytes.
inline constexpr std::uint8_t basic_number_mark = 0x0E;
using BasicNumber = std::array<std::uint8_t, 5>;
std::optional<BasicNumber> to_basic_number(double value);  // nothing if it is too big
double from_basic_number(ByteView five_bytes);

}  // namespace vft::media
