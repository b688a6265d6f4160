// Notices when one of the files that a run has used is saved.
#pragma once

#include <map>
#include <optional>
#include <set>

#include "base/files/files.hpp"
#include "base/platform/file_system.hpp"

namespace vft::window {

class SaveWatch {
public:
    // The file need not exist yet.
    void add(const fs::path& file);
    // For one that the run itself writes.
    void ignore(const fs::path& file);
    // Gives a file that was saved before the last look and has been left alone since, as an editor may take
    // several steps to save.
    std::optional<fs::path> look();

private:
    std::map<fs::path, std::optional<platform::FileStamp>> stamps_;
    std::set<fs::path> ignored_;
    std::optional<fs::path> changed_;
};

}  // namespace vft::window
