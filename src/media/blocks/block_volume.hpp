// One file of a block store, and where each kind of file keeps a block.
#pragma once

#include "base/files/file_set.hpp"
#include "media/blocks/block_store.hpp"

namespace vft::media {

inline constexpr std::string_view block_cartridge_label = "FORTH DR-";

// On tape, a cartridge's blocks are four character arrays of one dimension.
inline constexpr int arrays_per_cartridge = 4;
inline constexpr int blocks_per_array = 64;
inline constexpr std::size_t array_dimensions_size = 3;
BlockRange blocks_in_tape_array(int index);

inline DiskAddress disk_place_of_block(int number) {
    return DiskAddress::from_index(Disk::directory_sectors + number - 1);
}

class BlockVolume {
public:
    BlockVolume(fs::path path, bool is_new) : path_(std::move(path)), changed_(is_new) {}
    virtual ~BlockVolume() = default;

    const fs::path& path() const { return path_; }
    virtual BlockRange range() const = 0;
    // Nothing if the volume has no place for the block.
    virtual std::optional<Block> read(int number) const = 0;
    virtual std::vector<Fault> faults() const { return {}; }

    // False if the volume has no place for the block.
    bool write(int number, const Block& block);
    // Leaves the file alone unless something has changed.
    void save(FileSet& files) const;

private:
    virtual bool store(int number, const Block& block) = 0;
    virtual Bytes bytes() const = 0;

    fs::path path_;
    bool changed_;
};

// In the order of their blocks. Given `incoming`, a file that is missing is made ready for those screens.
std::vector<std::unique_ptr<BlockVolume>> open_block_volumes(const std::vector<fs::path>& files,
                                                             const Screens* incoming);

}  // namespace vft::media
