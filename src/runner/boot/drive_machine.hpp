// A 48K image on its machine: scratch copies of the media in the drives, and the user's files on drive 1.
#pragma once

#include "runner/boot/target_machine.hpp"

namespace vft::runner {

std::unique_ptr<TargetMachine> switch_on_with_drives(const Image& image, const SessionOptions& options);

}  // namespace vft::runner
