// A kernel's source in sjasmplus's dialect, which saves its own outputs.
#pragma once

#include "assembler/assembler.hpp"
#include "project/manifest/manifest.hpp"

namespace vft::project {

// It writes nothing. The saved files keep the names that the source gives them.
assembler::Result assemble_kernel_source(const KernelSettings& settings, const Assembled& way);

}  // namespace vft::project
