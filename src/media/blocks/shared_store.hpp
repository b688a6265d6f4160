// One file of a block store as a running Forth has it, while other commands may be writing to the same file.
#pragma once

#include <map>
#include <optional>
#include <set>

#include "base/diagnostic.hpp"
#include "base/files/files.hpp"

namespace vft::media {

// The run sees the file as it was at the start, and gives back only the sectors that it has changed.
class SharedStore {
public:
    // `content` is what the file holds, or, if there is none yet, what it is to start with.
    SharedStore(fs::path path, Bytes content);

    const fs::path& path() const { return path_; }
    ByteView content() const { return content_; }
    bool has_changes() const { return !earlier_.empty(); }

    // These two change only the run's copy.
    void write(std::size_t offset, ByteView bytes);
    void resize(std::size_t size);

    // Brings the changes to the file, and makes it if need be. Where another command has changed the same
    // sector, its version stays, the run's goes to a copy of the store, and the result says so.
    // After an Error the changes are still to be saved.
    std::optional<Diagnostic> save();

private:
    Bytes sector(std::size_t offset) const;
    void remember_sectors(std::size_t from, std::size_t to);
    std::optional<Diagnostic> set_aside(const std::vector<std::size_t>& offsets);
    std::string name_of_sector(std::size_t offset) const;

    fs::path path_;
    Bytes content_;
    std::size_t sector_size_;
    std::map<std::size_t, Bytes> earlier_;  // by offset: what each changed sector held when it was last saved
    std::set<std::size_t> disputed_;
    fs::path copy_;  // for the run's side of those
};

}  // namespace vft::media
