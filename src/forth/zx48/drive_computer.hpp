// A 48K image on its machine: scratch copies of the media in the drives, and the user's files on drive 1.
#pragma once

#include "forth/computer.hpp"

namespace vft::forth {

std::unique_ptr<Computer> switch_on_with_drives(const Image& image, const SessionOptions& options);

}  // namespace vft::forth
