// How files are written whole or not at all: as drafts, which are then renamed.
#pragma once

#include <vector>

#include "base/files/files.hpp"
#include "base/platform/file_system.hpp"

namespace vft {

[[noreturn]] void fail_to_write(const fs::path& path, const std::error_code& cause);
// A draft needs no care for what it replaces. A failure is told by `destination`, which the user knows.
void write_draft(const fs::path& draft, ByteView content, const fs::path& destination);
// Removes the drafts that killed writes have left in one folder. Nothing else may be writing there.
void remove_drafts(const fs::path& folder);

// Adds those that it has made to `made`, which remove_if_empty takes back.
std::error_code make_missing_folders(const fs::path& folder, std::vector<fs::path>& made);
void remove_if_empty(const std::vector<fs::path>& folders);

struct FilePatch {
    std::size_t offset = 0;
    Bytes bytes;
};

// Changes parts of a file, which grows if need be. After a failure or a kill, no patch is half made.
void patch_file(const fs::path& path, const std::vector<FilePatch>& patches);

// Files that only make sense together: none is replaced until all have been written beside their places.
// Without a commit, nothing is left of them.
class FileSet {
public:
    FileSet() = default;
    ~FileSet();
    FileSet(const FileSet&) = delete;
    FileSet& operator=(const FileSet&) = delete;

    // It makes missing folders, follows links and refuses a read-only file.
    void add(const fs::path& path, ByteView content);
    void commit();

private:
    std::vector<platform::Rename> renames_;
    std::vector<fs::path> new_folders_;
};

}  // namespace vft
