// Microdrive cartridges (.MDR). There is no directory: a file is the records that share its name.
#pragma once

#include <array>

#include "media/containers/medium.hpp"

namespace vft::media {

// A header, a record descriptor and the record's data, each followed by its checksum.
struct CartridgeSector {
    static constexpr std::size_t size = 543;
    static constexpr std::size_t descriptor_offset = 15;
    static constexpr std::size_t data_offset = 30;
    static constexpr std::size_t data_size = 512;
    static constexpr std::uint8_t last_record_flag = 0x02;
    static constexpr std::uint8_t saved_file_flag = 0x04;

    std::array<std::uint8_t, size> raw{};

    int number() const { return raw[1]; }
    std::string label() const { return stored_name(ByteView(raw).subspan(4, name_length)); }
    std::uint8_t flags() const { return raw[descriptor_offset]; }
    int record() const { return raw[descriptor_offset + 1]; }
    std::size_t length() const { return word_at(raw, descriptor_offset + 2); }
    std::string name() const {
        return stored_name(ByteView(raw).subspan(descriptor_offset + 4, name_length));
    }
    ByteView data() const { return ByteView(raw).subspan(data_offset, data_size); }
    bool is_last() const { return (flags() & last_record_flag) != 0; }
    bool is_saved_file() const { return (flags() & saved_file_flag) != 0; }

    bool header_good() const;
    bool descriptor_good() const;
    bool data_good() const;
    // The ROM's view, in which a sector with a bad header or descriptor is neither of these.
    bool is_free() const;
    bool holds_record() const;

    // All three renew the checksums that they affect.
    void set_header(int sector_number, std::string_view cartridge_label);
    void set_record(std::string_view file_name, std::uint8_t record_flags, int record_number,
                    ByteView content);
    void set_data(ByteView content);
};

class Cartridge final : public Medium {
public:
    static constexpr int min_sectors = 10;
    static constexpr int max_sectors = 254;

    static Cartridge formatted(std::string_view label, int sector_count = max_sectors);
    // `origin` names the image in errors.
    Cartridge(ByteView image, const std::string& origin);

    std::string_view kind() const override { return "cartridge"; }
    std::string label() const override;
    std::optional<int> free_sectors() const override;
    std::size_t bytes_per_sector() const override { return CartridgeSector::data_size; }
    bool write_protected() const override;
    bool is_formatted() const override;
    std::vector<Entry> entries() const override;
    std::vector<Fault> faults() const override;
    std::optional<Fault> doubt() const override;
    void add(const File& file) override;
    void remove(const Entry& entry) override;
    Bytes bytes() const override;

    void set_write_protected(bool on) { tail_.assign(1, on ? 1 : 0); }
    // In the order in which they pass the head.
    std::vector<CartridgeSector>& sectors() { return sectors_; }
    const std::vector<CartridgeSector>& sectors() const { return sectors_; }

private:
    Cartridge() = default;
    std::vector<Fault> faults_of_layout() const;

    std::vector<CartridgeSector> sectors_;
    Bytes tail_{
        0};  // the write-protect byte, which an image may lack, with any padding; or a part of a sector
};

}  // namespace vft::media
