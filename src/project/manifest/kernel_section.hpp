// The "kernel" of a manifest.
#pragma once

#include "project/manifest/fields.hpp"
#include "project/manifest/manifest.hpp"

namespace vft::project {

// Reads the manifest that a value names, by its target's name or by its path.
using TargetReader = std::function<std::shared_ptr<const Manifest>(const Json&)>;

// Lays the section over what `kernel` has inherited. Paths start at `folder`.
void read_kernel_section(const Json& section, const fs::path& folder, const TargetReader& read_target,
                         KernelSettings& kernel);

}  // namespace vft::project
