// Going on from a snapshot.
#pragma once

#include "machine/machine.hpp"
#include "media/containers/sna.hpp"

namespace vft::machine {

// For a machine that has just been made. A Next takes on the timing and the contention of the Spectrum that
// the snapshot is of, and keeps its own devices. Only a Next has room for a 128K's.
void start_snapshot(Machine& machine, const media::Snapshot& snapshot);

}  // namespace vft::machine
