#include "media/containers/mgt.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/text/text.hpp"
#include "media/containers/mdr.hpp"

namespace vft::media {
namespace {

constexpr int sectors_per_track = 10;
constexpr int tracks_per_side = 80;
constexpr int second_side = 128;
constexpr std::size_t payload_size = Disk::sector_size - 2;

// The fields of a directory slot.
constexpr std::size_t slot_size = 256;
constexpr std::size_t slot_name = 1;
constexpr std::size_t slot_sectors = 11;  // big-endian
constexpr std::size_t slot_start = 13;
constexpr std::size_t slot_map = 15;
constexpr std::size_t slot_length_high = 210;
constexpr std::size_t slot_header = 211;

enum SlotType : std::uint8_t {
    free_slot = 0,
    basic_slot = 1,
    code_slot = 4,
    microdrive_slot = 6,
    screen_slot = 7,
    special_slot = 8,
    stream_slot = 10,
    last_slot_type = 13,
};

int type_of(ByteView slot) { return slot[0] & 0x3F; }  // the top bits hide and protect
std::string name_of(ByteView slot) { return stored_name(slot.subspan(slot_name, name_length)); }
int sector_count_of(ByteView slot) { return make_word(slot[slot_sectors], slot[slot_sectors + 1]); }

bool maps(ByteView slot, int index) {
    const int bit = index - Disk::directory_sectors;
    return (slot[slot_map + bit / 8] >> bit % 8 & 1) != 0;
}

bool is_blocks_slot(ByteView slot) {
    return type_of(slot) == stream_slot && equal_ignoring_case(name_of(slot), blocks_file_name) &&
           sector_count_of(slot) == Disk::data_sectors;
}

bool has_chain(ByteView slot) {
    return type_of(slot) != free_slot && type_of(slot) != special_slot && !is_blocks_slot(slot);
}

std::string place_of(DiskAddress address) {
    return fmt::format("track {} sector {}", address.track, address.sector);
}

std::vector<int> all_data_sectors() {
    std::vector<int> sectors(Disk::data_sectors);
    std::iota(sectors.begin(), sectors.end(), Disk::directory_sectors);
    return sectors;
}

// GDOS imitates a Microdrive file with a run of 540-byte records.
Bytes join_microdrive_records(ByteView chain) {
    constexpr std::size_t record_size = 540;
    constexpr std::size_t lead_in = 12;
    Bytes data;
    for (; chain.size() >= record_size; chain = chain.subspan(record_size)) {
        CartridgeSector sector;
        std::copy_n(&chain[lead_in], record_size - lead_in, &sector.raw[CartridgeSector::descriptor_offset]);
        append(data, sector.data().first(std::min(sector.length(), CartridgeSector::data_size)));
        if (sector.is_last()) break;
    }
    return data;
}

}  // namespace

DiskAddress DiskAddress::from_index(int index) {
    const int track = index / sectors_per_track;
    return {track < tracks_per_side ? track : track - tracks_per_side + second_side,
            index % sectors_per_track + 1};
}

int DiskAddress::index() const {
    return (track < second_side ? track : track - second_side + tracks_per_side) * sectors_per_track +
           sector - 1;
}

bool DiskAddress::exists() const {
    return sector >= 1 && sector <= sectors_per_track && track % second_side < tracks_per_side;
}

Disk::Disk(Order order) : order_(order), image_(sector_count * sector_size) {}

Disk::Disk(ByteView image, Order likely, const std::string& origin)
    : order_(likely), image_(image.begin(), image.end()) {
    if (image.size() != sector_count * sector_size) {
        throw Error(
            ExitStatus::usage, {origin},
            fmt::format("a disk image has {} bytes, not {}", sector_count * sector_size, image.size()));
    }
    const int signs_of_likely = signs_of_right_order();
    order_ = likely == Order::side_after_side ? Order::alternate_sides : Order::side_after_side;
    if (signs_of_right_order() <= signs_of_likely) order_ = likely;
}

// Read in the wrong order, chains break off, files do not start as their slots say, and data poses as slots.
int Disk::signs_of_right_order() const {
    std::vector<int> owners(sector_count);
    int signs = 0;
    for (int number = 1; number <= slot_count; ++number) {
        const ByteView fields = slot(number);
        if (!has_chain(fields)) continue;
        std::vector<Fault> faults;
        const Bytes chain = read_chain(number, owners, faults);
        signs += faults.empty() && !chain.empty() ? 1 : -1;
        if (chain.empty()) continue;
        const std::string_view start = as_text(chain).substr(0, drive_header_size);
        if (start.find_first_not_of('\0') == std::string_view::npos) continue;
        if (faults.empty()) ++signs;
        if (start.substr(0, 3) == as_text(fields.subspan(slot_header, 3))) signs += 2;  // type and length
    }
    for (int index = directory_sectors; index < sector_count; ++index)
        signs += owners[index] != 0 && maps(slot(owners[index]), index) &&
                 type_of(slot(owners[index])) <= last_slot_type;
    return signs;
}

std::size_t Disk::offset_of(DiskAddress address) const {
    if (order_ == Order::side_after_side) return address.index() * sector_size;
    const int track = address.track % second_side * 2 + address.track / second_side;
    return (track * sectors_per_track + address.sector - 1) * sector_size;
}

std::span<std::uint8_t> Disk::sector(DiskAddress address) {
    return {&image_.at(offset_of(address)), sector_size};
}
ByteView Disk::sector(DiskAddress address) const { return {&image_.at(offset_of(address)), sector_size}; }

Disk Disk::in_order(Order order) const {
    Disk copy(order);
    for (int index = 0; index < sector_count; ++index) {
        const DiskAddress address = DiskAddress::from_index(index);
        std::copy_n(sector(address).begin(), sector_size, copy.sector(address).begin());
    }
    return copy;
}

std::size_t Disk::slot_offset(int number) const {
    return offset_of(DiskAddress::from_index((number - 1) / 2)) + (number - 1) % 2 * slot_size;
}

ByteView Disk::slot(int number) const { return {&image_.at(slot_offset(number)), slot_size}; }

bool Disk::same_name(std::string_view left, std::string_view right) const {
    return equal_ignoring_case(left, right);
}

bool Disk::holds_blocks() const {
    for (int number = 1; number <= slot_count; ++number) {
        if (is_blocks_slot(slot(number))) return true;
    }
    return false;
}

// A sector on a chain is taken even where a damaged map forgets it.
std::vector<int> Disk::unused_sectors() const {
    if (holds_blocks()) return {};
    std::vector<int> owners(sector_count);
    std::vector<int> unused = all_data_sectors();
    for (int number = 1; number <= slot_count; ++number) {
        if (type_of(slot(number)) == free_slot) continue;
        read_entry(number, owners);
        std::erase_if(unused, [&](int index) { return owners[index] != 0 || maps(slot(number), index); });
    }
    return unused;
}

std::optional<int> Disk::free_sectors() const { return unused_sectors().size(); }

// `owners` has, for each sector, the slot of the last file whose chain went through it.
Bytes Disk::read_chain(int number, std::vector<int>& owners, std::vector<Fault>& faults) const {
    const ByteView entry = slot(number);
    std::string place = fmt::format("directory slot {}", number);
    const auto fault = [&](std::string problem) {
        faults.push_back({place, name_of(entry), std::move(problem)});
    };
    Bytes chain;
    DiskAddress next{entry[slot_start], entry[slot_start + 1]};
    for (int count = 0; count < sector_count_of(entry); ++count) {
        if (next.track == 0 && next.sector == 0) {
            fault(fmt::format("the chain ends after {} of {} sectors", count, sector_count_of(entry)));
            break;
        }
        if (!next.exists() || next.index() < directory_sectors || owners[next.index()] == number) {
            const bool loops = next.exists() && owners[next.index()] == number;
            fault(fmt::format("the chain goes {} to {}", loops ? "back" : "out of the data area,",
                              place_of(next)));
            break;
        }
        place = place_of(next);
        if (const int other = std::exchange(owners[next.index()], number)) {
            fault(fmt::format("'{}' uses this sector too", shown_name(name_of(slot(other)))));
        }
        if (!maps(entry, next.index()))
            fault("the file's map lacks this sector, so a SAVE could overwrite it");
        const ByteView content = sector(next);
        append(chain, content.first(payload_size));
        next = {content[payload_size], content[payload_size + 1]};
    }
    return chain;
}

Entry Disk::read_entry(int number, std::vector<int>& owners) const {
    const ByteView fields = slot(number);
    const ByteView header = fields.subspan(slot_header, drive_header_size);
    const int type = type_of(fields);
    Entry entry{{.type = FileType::other}, number, sector_count_of(fields)};
    File& file = entry.file;
    if (is_blocks_slot(fields) || type == special_slot) {
        for (const int index : all_data_sectors()) {
            if (type == stream_slot || maps(fields, index))
                append(file.data, sector(DiskAddress::from_index(index)));
        }
        file.name = name_of(fields);
        return entry;
    }

    const Bytes chain = read_chain(number, owners, entry.faults);
    const auto take = [&](std::size_t start, std::size_t length) {
        if (start + length > chain.size() && entry.faults.empty()) {
            entry.faults.push_back({fmt::format("directory slot {}", number), name_of(fields),
                                    fmt::format("{} sectors cannot hold {} bytes", entry.sectors, length)});
        }
        file.data.assign(chain.begin() + std::min(start, chain.size()),
                         chain.begin() + std::min(start + length, chain.size()));
    };
    if (type <= code_slot || type == screen_slot) {
        file = from_drive_header(header);
        take(drive_header_size, length_in_header(header));
        file.variables_size = std::min<std::size_t>(file.variables_size, file.data.size());
    } else if (type == stream_slot) {
        file.type = FileType::text;
        take(0, fields[slot_length_high] * std::size_t{0x10000} + length_in_header(header));
    } else if (type == microdrive_slot) {
        file = {.type = FileType::text, .data = join_microdrive_records(chain)};
    } else {
        file.data = chain;
    }
    file.name = name_of(fields);
    return entry;
}

std::vector<Entry> Disk::entries() const {
    std::vector<int> owners(sector_count);
    std::vector<Entry> found;
    for (int number = 1; number <= slot_count; ++number) {
        if (type_of(slot(number)) != free_slot) found.push_back(read_entry(number, owners));
    }
    return found;
}

std::vector<Fault> Disk::faults() const {
    std::vector<Fault> all = Medium::faults();
    const std::vector<int> sectors = all_data_sectors();
    for (int number = 1; number <= slot_count; ++number) {
        const ByteView fields = slot(number);
        if (!is_blocks_slot(fields)) continue;
        if (std::all_of(sectors.begin(), sectors.end(), [&](int index) { return maps(fields, index); }))
            continue;
        all.push_back({fmt::format("directory slot {}", number), name_of(fields),
                       "the map does not cover the blocks, so a SAVE to this disk could overwrite them",
                       Severity::warning});
    }
    return all;
}

// A map that lacks a sector of its chain is no such case, since the chain is followed too.
std::optional<Fault> Disk::doubt() const {
    std::vector<int> owners(sector_count);
    for (int number = 1; number <= slot_count; ++number) {
        const ByteView fields = slot(number);
        if (!has_chain(fields)) continue;
        std::vector<Fault> faults;
        const std::size_t followed = read_chain(number, owners, faults).size() / payload_size;
        if (static_cast<int>(followed) < sector_count_of(fields)) return faults.back();
    }
    return std::nullopt;
}

std::span<std::uint8_t> Disk::claim_slot(const File& file, std::uint8_t type,
                                         const std::vector<int>& sectors) {
    int number = 1;
    while (number <= slot_count && type_of(slot(number)) != free_slot) ++number;
    if (number > slot_count) {
        throw Error(ExitStatus::fault,
                    fmt::format("'{}' does not fit: the disk's directory is full, with {} files",
                                shown_name(file.name), slot_count));
    }
    const std::span<std::uint8_t> fields(&image_[slot_offset(number)], slot_size);
    std::fill(fields.begin(), fields.end(), 0);
    fields[0] = type;
    std::copy_n(padded_name(file.name).begin(), name_length, &fields[slot_name]);
    fields[slot_sectors] = high_byte(sectors.size());
    fields[slot_sectors + 1] = low_byte(sectors.size());
    const DiskAddress start = DiskAddress::from_index(sectors.front());
    put_word(fields, slot_start, make_word(start.sector, start.track));
    for (const int index : sectors) {
        const int bit = index - directory_sectors;
        fields[slot_map + bit / 8] |= 1 << bit % 8;
    }
    fields[slot_length_high] = low_byte(file.data.size() >> 16);
    put_word(fields, slot_header + 1, file.data.size());
    return fields;
}

void Disk::add(const File& file) {
    require_storable(file);
    require_unused(file.name);
    if (file.name.find_first_of("*?") != std::string::npos) {
        throw Error(ExitStatus::usage,
                    fmt::format("GDOS would take the * or ? in '{}' for a wildcard", shown_name(file.name)));
    }
    Bytes header = has_header(file.type) ? drive_header(file) : Bytes();
    if (file.type == FileType::code) put_word(header, 7, 0);  // GDOS would jump to any other address
    Bytes content = header;
    append(content, file.data);
    const std::size_t needed = std::max<std::size_t>(1, (content.size() + payload_size - 1) / payload_size);
    std::vector<int> places = unused_sectors();
    if (needed > places.size()) {
        throw Error(ExitStatus::fault, fmt::format("'{}' needs {} sectors, and the disk has {} free",
                                                   shown_name(file.name), needed, places.size()));
    }
    places.resize(needed);
    const auto fields = claim_slot(file, header.empty() ? stream_slot : basic_slot + header[0], places);
    std::copy(header.begin(), header.end(), &fields[slot_header]);
    content.resize(needed * payload_size);
    for (std::size_t count = 0; count < needed; ++count) {
        const auto target = sector(DiskAddress::from_index(places[count]));
        std::copy_n(&content[count * payload_size], payload_size, target.begin());
        const DiskAddress next =
            count + 1 < needed ? DiskAddress::from_index(places[count + 1]) : DiskAddress();
        put_word(target, payload_size, make_word(next.sector, next.track));
    }
}

void Disk::remove(const Entry& entry) { image_.at(slot_offset(entry.position)) = free_slot; }

void Disk::reserve_for_blocks() {
    claim_slot({std::string(blocks_file_name), FileType::text, Bytes(data_sectors * payload_size)},
               stream_slot, all_data_sectors());
}

}  // namespace vft::media
