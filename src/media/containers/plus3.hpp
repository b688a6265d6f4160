// The 128-byte +3DOS header, with which the Next keeps BASIC and code on an SD card.
#pragma once

#include "media/containers/file.hpp"

namespace vft::media {

inline constexpr std::size_t plus3_header_size = 128;

// The header, then the data.
Bytes with_plus3_header(const File& file);
// Nothing unless the signature and the checksum are right. The file has no name.
std::optional<File> read_plus3_file(ByteView content);

}  // namespace vft::media
