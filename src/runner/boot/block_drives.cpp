#include "runner/boot/block_drives.hpp"

#include <fmt/core.h>

#include "media/blocks/block_store.hpp"
#include "runner/console/console.hpp"

namespace vft::runner {

BlockDrives::BlockDrives(machine::DriveMachine& machine, const Image& image, const SessionOptions& options)
    : machine_(machine), options_(options), has_disks_(image.format == ImageFormat::disciple) {
    for (int drive = first_block_drive; drive <= last(); ++drive) insert(drive, image.start.parent_path());
}

int BlockDrives::last() const { return has_disks_ ? first_block_drive : 1 + media::block_cartridges; }

// --blocks names the medium for drive 2, or a folder for all of them.
fs::path BlockDrives::users_medium(int drive, const std::string& name) const {
    const fs::path& given = options_.blocks;
    const auto format = media::format_of(given);
    if (given.empty()) return {};
    if (!format && !fs::is_regular_file(given)) return find_file(given, name).value_or(given / name);
    if (!format || format == media::MediumFormat::tap || has_disks_ == (format == media::MediumFormat::mdr)) {
        throw Error(
            ExitStatus::usage, {path_to_utf8(given)},
            fmt::format("for this target --blocks takes a folder or a {}; 'vft blocks' converts other stores",
                        has_disks_ ? "disk" : "cartridge"));
    }
    return drive == first_block_drive ? given : fs::path();
}

// A medium that the user does not have yet begins as a copy of the image's.
void BlockDrives::insert(int drive, const fs::path& image_folder) {
    const std::string name =
        has_disks_ ? media::block_disk_file : media::block_cartridge_file(drive - first_block_drive);
    const fs::path own = users_medium(drive, name);
    const bool exists = !own.empty() && fs::exists(own);
    const std::optional<fs::path> source = exists ? own : find_file(image_folder, name);
    if (!source) return;
    std::unique_ptr<media::Medium> medium = media::open_medium(*source);
    if (const auto* disk = dynamic_cast<const media::Disk*>(medium.get())) {
        if (!disk->holds_blocks() && !disk->entries().empty()) {
            throw Error(ExitStatus::usage, {path_to_utf8(*source)},
                        "this disk holds files, which blocks would overwrite");
        }
        if (!own.empty() && !exists)
            medium = std::make_unique<media::Disk>(
                disk->in_order(media::Disk::order_of(media::required_format(own))));
    }
    if (exists) media::require_sound_structure(*medium, own);
    if (!own.empty()) stores_.try_emplace(drive, own, medium->bytes());
    if (!own.empty() && !exists) still_to_make_.insert(drive);
    machine_.insert(drive, std::move(medium));
}

void BlockDrives::note_write(int drive) {
    if (drive < first_block_drive || options_.blocks.empty()) return;
    const auto store = stores_.find(drive);
    if (store == stores_.end()) {
        if (!written_in_vain_.insert(drive).second) return;
        return warn({Severity::warning,
                     {path_to_utf8(options_.blocks)},
                     fmt::format("this is only drive {}, so what is written to drive {} is not kept; give "
                                 "--blocks a folder",
                                 first_block_drive, drive)});
    }
    store->second.write(0, machine_.medium(drive)->bytes());
    is_written_ = true;
    try {
        save();
    } catch (const Error&) {
        // The last save of the run tries again, and says why.
    }
}

void BlockDrives::save() {
    if (!is_written_) return;
    for (auto& [drive, store] : stores_) {
        if (!store.has_changes() && !still_to_make_.contains(drive)) continue;
        if (const std::optional<Diagnostic> notice = store.save()) warn(*notice);
        still_to_make_.erase(drive);
    }
}

void BlockDrives::warn(const Diagnostic& warning) const {
    options_.console != nullptr ? options_.console->warn(warning) : tell(warning);
}

}  // namespace vft::runner
