// What a build needs from the file system beyond the standard library: stamps, locks, renames.
#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <optional>
#include <utility>
#include <vector>

namespace vft::platform {

// Differs after any change to a file, unless the change falls in the same tick of the disk's clock.
struct FileStamp {
    std::uint64_t size = 0;
    std::int64_t written = 0;  // both in nanoseconds of the system clock
    std::int64_t changed = 0;  // unlike `written`, no program can set it

    std::uint64_t identity = 0;  // tells apart the files that a link may be pointed at

    bool operator==(const FileStamp&) const = default;
};

// Nothing unless `path` leads to a regular file.
std::optional<FileStamp> stamp_of(const std::filesystem::path& path);
// Nothing unless it leads to a folder whose stamp is sure to change when a name in it does.
std::optional<FileStamp> stamp_of_folder(const std::filesystem::path& path);

// Held by one process or thread at a time. The system releases it when the holder dies.
class FileLock {
public:
    // Waits its turn. Throws std::system_error if the file cannot be made.
    explicit FileLock(const std::filesystem::path& path);
    ~FileLock();
    FileLock(const FileLock&) = delete;
    FileLock& operator=(const FileLock&) = delete;

private:
    std::intptr_t handle_;
};

// The same for a folder, with no file. Where the file system has no locks, it holds nobody back.
class FolderLock {
public:
    explicit FolderLock(const std::filesystem::path& folder);
    ~FolderLock();
    FolderLock(const FolderLock&) = delete;
    FolderLock& operator=(const FolderLock&) = delete;

private:
    std::intptr_t handle_;
};

using Rename = std::pair<std::filesystem::path, std::filesystem::path>;

// Tries every rename. Where the system allows it, a kill of this process cannot stop them half-way.
void rename_together(const std::vector<Rename>& renames);

}  // namespace vft::platform
