#include "project/app/files_read.hpp"

#include <algorithm>

namespace vft::project {

// A file is seen as it is about to be closed, or else at the end.
FilesRead::FilesRead(runner::Inspector& inspector, const std::vector<fs::path>& folders)
    : inspector_(inspector), closing_(inspector.watch("F_CLOSE", [this] { note_open_files(); })) {
    for (const fs::path& folder : folders) folders_.push_back(fs::weakly_canonical(folder));
}

FilesRead::~FilesRead() {
    if (closing_) inspector_.watches.remove(closing_);
}

std::vector<fs::path> FilesRead::so_far() {
    note_open_files();
    return {files_.begin(), files_.end()};
}

void FilesRead::note_open_files() {
    constexpr int handle_count = 256;
    for (int handle = 0; handle < handle_count; ++handle) {
        const auto file = inspector_.system.machine().files().open_file(handle);
        if (!file || file->from_image || file->host.empty()) continue;
        const fs::path path = fs::weakly_canonical(file->host);
        if (std::ranges::any_of(folders_, [&](const fs::path& folder) { return is_within(path, folder); }))
            files_.insert(file->host);
    }
}

}  // namespace vft::project
