// Commands that read a file, change it and write it back take turns, so that neither loses the other's work.
#pragma once

#include <list>
#include <vector>

#include "base/files/files.hpp"
#include "base/platform/file_system.hpp"

namespace vft {

// Held from before the read until after the write. It locks the folders, since a file is replaced when it
// is written, and leaves nothing in them. A thread must not ask for a turn while it has one.
class WriteTurn {
public:
    // Waits until no other command is writing beside any of these files, which need not exist.
    explicit WriteTurn(const std::vector<fs::path>& files);
    ~WriteTurn();
    WriteTurn(const WriteTurn&) = delete;
    WriteTurn& operator=(const WriteTurn&) = delete;

private:
    std::vector<fs::path> new_folders_;
    std::list<platform::FolderLock> locks_;
};

}  // namespace vft
