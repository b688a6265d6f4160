// The media in a 48K's block drives: scratch copies of the image's, or the store that --blocks names.
#pragma once

#include <map>
#include <set>

#include "machine/models/drives.hpp"
#include "media/blocks/shared_store.hpp"
#include "runner/boot/image.hpp"
#include "runner/session_options.hpp"

namespace vft::runner {

inline constexpr int first_block_drive = 2;

class BlockDrives {
public:
    BlockDrives(machine::DriveMachine& machine, const Image& image, const SessionOptions& options);

    int last() const;
    // Saves at once, so that a flushed block outlives any end of the run. A refusal is kept for `save`.
    void note_write(int drive);
    void save();

private:
    fs::path users_medium(int drive, const std::string& name) const;
    void insert(int drive, const fs::path& image_folder);
    void warn(const Diagnostic& warning) const;

    machine::DriveMachine& machine_;
    const SessionOptions& options_;
    bool has_disks_;
    std::map<int, media::SharedStore> stores_;
    std::set<int> still_to_make_;
    std::set<int> written_in_vain_;
    bool is_written_ = false;
};

}  // namespace vft::runner
