// Reading whole files, writing them whole or not at all, and finding them as an SD card would.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "base/bytes.hpp"

namespace vft {

namespace fs = std::filesystem;

inline constexpr std::size_t max_file_bytes = std::size_t{256} << 20;

fs::path path_from_utf8(std::string_view text);
std::string path_to_utf8(const fs::path& path);  // with forward slashes

// These throw an Error that names the file and the cause.
Bytes read_file(const fs::path& path, std::size_t limit = max_file_bytes);
// Fewer than `count` bytes at the end of the file.
Bytes read_file_part(const fs::path& path, std::size_t offset, std::size_t count);
// Makes the folders that are missing. After a failure or a kill the earlier file is whole.
void write_file(const fs::path& path, ByteView content);
void write_file(const fs::path& path, std::string_view content);

// An existing file or folder, whatever the letter case of `name` and with either slash.
std::optional<fs::path> find_file(const fs::path& folder, std::string_view name);

// By their names alone, so both should be canonical. A folder counts as within itself.
bool is_within(const fs::path& path, const fs::path& folder);

// The first of NAME.~1~, NAME.~2~ and so on that is free.
fs::path backup_name(const fs::path& path);

// A folder that is removed, with all that it holds, when this goes out of scope.
class ScratchFolder {
public:
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    const fs::path& path() const { return path_; }

private:
    fs::path path_;
};

}  // namespace vft
