// Between the host's encodings, UTF-8 and the Spectrum's character set.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "base/bytes.hpp"

namespace vft {

// Removes the first character from non-empty text. A byte that is not UTF-8 is read as Latin-1.
char32_t take_character(std::string_view& text);
void append_utf8(std::string& text, char32_t character);
int count_characters(std::string_view text);

// A text file as any editor saves it, in one form: UTF-8 with LF after every line, the last too,
// and neither byte-order mark nor closing Ctrl-Z. Bytes that are not UTF-8 stay as they are.
std::string normalise_text(ByteView saved);
// Its two steps: all but the line ends, and then those.
std::string decode_text(ByteView saved);
std::string with_line_feeds(std::string_view text);

// ASCII, the pound and copyright signs, the up arrow and the block graphics have Spectrum codes.
std::optional<std::uint8_t> to_spectrum(char32_t character);
std::optional<char32_t> from_spectrum(std::uint8_t code);

// Such as "'é' (U+00E9)".
std::string describe_character(char32_t character);
// What is wrong with a character that has no Spectrum code.
std::string no_such_character(char32_t character);

}  // namespace vft
