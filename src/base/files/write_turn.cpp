#include "base/files/write_turn.hpp"

#include <set>

#include "base/files/file_set.hpp"

namespace vft {

// All take their locks in one order, so no two can wait for each other.
WriteTurn::WriteTurn(const std::vector<fs::path>& files) {
    std::set<fs::path> folders;
    for (const fs::path& file : files) {
        std::error_code left_for_the_write;
        folders.insert(fs::weakly_canonical(fs::absolute(file), left_for_the_write).parent_path());
    }
    for (const fs::path& folder : folders) {
        make_missing_folders(folder, new_folders_);
        locks_.emplace_back(folder);
    }
}

WriteTurn::~WriteTurn() { remove_if_empty(new_folders_); }

}  // namespace vft
