// DISCiPLE and +D disks (.IMG, .MGT): a directory on the first four tracks, then chains of sectors.
#pragma once

#include "media/containers/medium.hpp"

namespace vft::media {

// Tracks 0 to 79 are side 0 and tracks 128 to 207 are side 1. Sectors count from 1 to 10.
struct DiskAddress {
    int track = 0;
    int sector = 0;

    // Sectors in the order of an .IMG file, from 0.
    static DiskAddress from_index(int index);
    int index() const;
    bool exists() const;
};

class Disk final : public Medium {
public:
    enum class Order { side_after_side, alternate_sides };  // .IMG, .MGT

    static constexpr std::size_t sector_size = 512;
    static constexpr int sector_count = 1600;
    static constexpr int directory_sectors = 40;
    static constexpr int data_sectors = sector_count - directory_sectors;
    static constexpr int slot_count = 80;

    static Order order_of(MediumFormat format) {
        return format == MediumFormat::mgt ? Order::alternate_sides : Order::side_after_side;
    }

    explicit Disk(Order order = Order::side_after_side);
    // People rename one kind of file to the other, so `likely` holds only if the content does not tell.
    // `origin` names the image in errors.
    Disk(ByteView image, Order likely, const std::string& origin);

    std::string_view kind() const override { return "disk"; }
    std::optional<int> free_sectors() const override;
    std::size_t bytes_per_sector() const override { return sector_size - 2; }
    bool same_name(std::string_view left, std::string_view right) const override;
    std::vector<Entry> entries() const override;
    std::vector<Fault> faults() const override;
    std::optional<Fault> doubt() const override;
    void add(const File& file) override;
    void remove(const Entry& entry) override;
    Bytes bytes() const override { return image_; }

    Disk in_order(Order order) const;
    std::span<std::uint8_t> sector(DiskAddress address);
    ByteView sector(DiskAddress address) const;

    // Gives every data sector of an empty disk to the entry "!Blocks", so that no SAVE can take one.
    void reserve_for_blocks();
    bool holds_blocks() const;

private:
    int signs_of_right_order() const;
    std::size_t slot_offset(int number) const;
    ByteView slot(int number) const;
    std::span<std::uint8_t> claim_slot(const File& file, std::uint8_t type, const std::vector<int>& sectors);
    std::size_t offset_of(DiskAddress address) const;
    std::vector<int> unused_sectors() const;
    Entry read_entry(int number, std::vector<int>& owners) const;
    Bytes read_chain(int number, std::vector<int>& owners, std::vector<Fault>& faults) const;

    Order order_;
    Bytes image_;
};

}  // namespace vft::media
