// The user's files that a Forth opens, which a build has to depend on.
#pragma once

#include <set>

#include "runner/inspect/inspector.hpp"

namespace vft::project {

class FilesRead {
public:
    // Only files under `folders` count.
    FilesRead(runner::Inspector& inspector, const std::vector<fs::path>& folders);
    ~FilesRead();
    FilesRead(const FilesRead&) = delete;
    FilesRead& operator=(const FilesRead&) = delete;

    std::vector<fs::path> so_far();

private:
    void note_open_files();

    runner::Inspector& inspector_;
    std::vector<fs::path> folders_;
    std::set<fs::path> files_;
    runner::Watches::Handle closing_;
};

}  // namespace vft::project
