// Forth source and plain text in the Spectrum's character set.
#pragma once

#include <filesystem>
#include <string>

#include "language/scanner.hpp"

namespace vft::language {

inline constexpr std::size_t max_forth_line = 511;  // that INCLUDE takes
inline constexpr std::string_view forth_extensions = ".f .fs .fr .fth .4th";

bool is_forth_source(const std::filesystem::path& path);

// An accent that is a character of its own after its letter, as macOS spells it.
constexpr bool is_loose_accent(char32_t character) { return character >= 0x300 && character < 0x370; }
// For a character that the Spectrum lacks: a letter without its accent, or else '?'.
char nearest_in_prose(char32_t character);

// Removes the first character from `rest`, a view into `source`. Outside prose, a character that the Spectrum
// lacks is an Error.
char take_spectrum_code(const SourceFile& source, std::string_view& rest, bool is_prose);
// One byte for each character of `line`, which is the next that `scanner` has to see.
std::string spectrum_line(const SourceFile& source, std::string_view line, ForthScanner& scanner);

// A whole file as INCLUDE must see it: one byte for each character, so that lines and columns stay where they
// were, and a line feed after each line. The name after INCLUDE may hold Latin-1, which the card understands.
// A line that is too long is an Error, unless only a comment is cut.
std::string spectrum_source(const SourceFile& source);
// Plain text, in which any character that the Spectrum lacks is an Error.
std::string spectrum_text(const SourceFile& source);

// For a name that we make up: letters lose their accents, and '_' stands for all else but printable ASCII.
std::string plain_name(std::string_view name);

}  // namespace vft::language
