// Sound as a .wav file.
#pragma once

#include "base/bytes.hpp"

namespace vft::media {

// `samples` are 16-bit and signed, low byte first, with the channels in turn.
Bytes encode_wav(ByteView samples, unsigned channels, unsigned rate);

}  // namespace vft::media
