// The plain 48K Spectrum.
#pragma once

#include <memory>
#include <string_view>

#include "machine/machine.hpp"

namespace vft::machine {

std::unique_ptr<Machine> make_zx48(const Options& options);

// A 48K that has done LOAD "" and followed the tape's BASIC as far as a USR. A tape with only CODE on it
// starts at the first block's address. Throws an Error if the tape is wrong.
std::unique_ptr<Machine> start_tape(const Options& options, ByteView tape, std::string_view name);

}  // namespace vft::machine
