// The ways to make a kernel, between which make_kernel chooses.
#pragma once

#include "project/kernel/kernel.hpp"
#include "project/library/library.hpp"

namespace vft::project {

Kernel metacompile_kernel(const Manifest& manifest, const LibraryGetter& library, Inputs& inputs);
metacompiler::Request kernel_request(const Manifest& manifest);

KernelFiles assemble_kernel(const KernelSettings& settings, const Assembled& way, Inputs& inputs);
KernelFiles self_compile_kernel(const KernelSettings& settings, const SelfCompiled& way, Inputs& inputs);

}  // namespace vft::project
