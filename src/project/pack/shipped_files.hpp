// The files that go into an image one for one: tests, demos, dialects, loaders and the user's own.
#pragma once

#include "project/incremental/staleness.hpp"
#include "project/manifest/manifest.hpp"

namespace vft::project {

inline constexpr std::size_t max_shipped_files = 50000;
inline constexpr std::size_t max_shipped_bytes = std::size_t{512} << 20;

struct ShippedFile {
    std::string name;  // within the image, with forward slashes
    FileKind kind = FileKind::binary;
    Bytes
        content;  // Forth and text in the Spectrum's characters with line feeds; BASIC still as it was saved
    fs::path from;

    bool is_test() const { return kind == FileKind::forth && name.starts_with("test/"); }
};

// Those of the manifest's "sources", then its "files"; a later name replaces an earlier.
std::vector<ShippedFile> read_shipped_files(const Manifest& manifest, Inputs& inputs);

}  // namespace vft::project
