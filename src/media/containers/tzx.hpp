// Tapes in TZX form, for reading: the blocks that hold bytes, without their timings and the notes between.
#pragma once

#include "media/containers/medium.hpp"

namespace vft::media {

bool is_tzx(ByteView image);
bool is_tzx_name(const fs::path& file);

struct TzxContent {
    Bytes tape;                 // as a .TAP would have it
    std::vector<Fault> faults;  // of what is left out
};

TzxContent read_tzx(ByteView image);

}  // namespace vft::media
