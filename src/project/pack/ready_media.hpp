// The block store and the boot medium that a manifest takes ready-made. Either may lie in a zip.
#pragma once

#include "media/blocks/screens.hpp"
#include "media/containers/medium.hpp"
#include "project/incremental/staleness.hpp"
#include "project/manifest/manifest.hpp"

namespace vft::project {

// At the target's width.
media::Screens read_ready_blocks(const Manifest& manifest, Inputs& inputs);
std::unique_ptr<media::Medium> read_boot_medium(const Manifest& manifest, Inputs& inputs);

}  // namespace vft::project
