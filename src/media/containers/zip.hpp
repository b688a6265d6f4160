// Zip archives, as releases come in.
#pragma once

#include <string>

#include "base/files/files.hpp"

namespace vft::media {

inline constexpr std::size_t max_zip_entries = 0xFFFE;
inline constexpr std::size_t max_zip_name_bytes = 1024;
inline constexpr std::size_t max_zip_folders = 10000;
inline constexpr std::size_t max_unzipped_bytes = std::size_t{512} << 20;

struct ZipEntry {
    std::string name;  // UTF-8, relative, with forward slashes and no ".."
    Bytes content;
    bool executable = false;

    bool operator==(const ZipEntry&) const = default;
};

bool is_zip_name(const fs::path& file);

// The files, without folders, links and names that Windows keeps for devices. A name that leads outside the
// archive is an Error. `origin` names the archive in errors.
std::vector<ZipEntry> read_zip(ByteView archive, const std::string& origin);
// The same entries, in any order, give the same bytes.
Bytes write_zip(std::vector<ZipEntry> entries);
// Writes the files of an archive under a scratch folder, which has nothing to protect and no links.
void extract_zip(const fs::path& archive, const fs::path& folder);

}  // namespace vft::media
