// What a source may do only with --trust: run programs, and have its scripts reach beyond its folders.
#pragma once

#include "assembler/assembler.hpp"
#include "base/files/files.hpp"

namespace vft::assembler {

// Absolute, and with every link followed, even one that leads to nothing yet.
fs::path real_path(const fs::path& path);

// These throw an Overrun that names the flag.
void require_trust(const Options& options, std::string_view what);
// Scripts reach the working folder and the folders of the sources that the command names, and any of `more`.
void require_reach(const Options& options, const fs::path& path, const std::vector<fs::path>& more = {});

}  // namespace vft::assembler
