// Any Spectrum character as text: itself where Unicode has it, \a to \u for the user-defined
// graphics, \\ for a backslash and \{n,...} for the rest.
#pragma once

#include <optional>
#include <string>

#include "base/bytes.hpp"

namespace vft::media {

std::string escaped_character(std::uint8_t code);
std::string escaped_bytes(ByteView codes);

// Moves one character or escape from non-empty `text` to `codes`, or says what is wrong with it.
std::optional<std::string> take_escaped_character(std::string_view& text, Bytes& codes);

}  // namespace vft::media
