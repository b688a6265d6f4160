#include "media/containers/mdr.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <utility>

namespace vft::media {
namespace {

using Sector = CartridgeSector;

constexpr std::size_t checked_field_size = 14;
constexpr std::uint8_t formatted_filler = 0xFC;

std::uint8_t checksum_at(const Sector& sector, std::size_t offset, std::size_t length) {
    return low_byte(std::accumulate(&sector.raw[offset], &sector.raw[offset + length], 0U) % 255);
}

bool checksum_good(const Sector& sector, std::size_t offset, std::size_t length) {
    return checksum_at(sector, offset, length) == sector.raw[offset + length];
}

void renew_checksum(Sector& sector, std::size_t offset, std::size_t length) {
    sector.raw[offset + length] = checksum_at(sector, offset, length);
}

bool marked_used(const Sector& sector) {
    return sector.is_last() || (sector.length() & Sector::data_size) != 0;
}

// FORMAT marks a sector that it could not verify as used, with a name that begins with zero.
bool names_a_record(const Sector& sector) {
    return sector.descriptor_good() && marked_used(sector) && !sector.name().starts_with('\0');
}

// What emulators fill a new cartridge with, and transfer programs the end of a file.
bool is_filler(ByteView bytes) {
    const auto is_all = [bytes](std::uint8_t filler) {
        return std::all_of(bytes.begin(), bytes.end(),
                           [filler](std::uint8_t byte) { return byte == filler; });
    };
    return is_all(0x00) || is_all(0xFF) || is_all(0x1A);
}

bool is_blank_tape(const Sector& sector) { return is_filler(sector.raw); }

// Padding may follow the write-protect byte.
std::size_t sectors_in(ByteView image) {
    std::size_t count = image.size() / Sector::size;
    if (count <= Cartridge::max_sectors && image.size() % Sector::size <= 1) return count;
    if (count * Sector::size < image.size() && !is_filler(image.subspan(count * Sector::size + 1)))
        return count;
    while (count > 1 && is_filler(image.subspan((count - 1) * Sector::size + 1, Sector::size - 1))) --count;
    return count;
}

bool is_sound(const Sector& sector) {
    return sector.header_good() && sector.data_good() && sector.length() <= Sector::data_size;
}

bool is_same_record(const Sector& one, const Sector& other) {
    return one.flags() == other.flags() && one.length() == other.length() &&
           as_text(one.data().first(one.length())) == as_text(other.data().first(other.length()));
}

void clear_record(Sector& sector) {
    std::fill(sector.raw.begin() + Sector::descriptor_offset, sector.raw.end(), 0);
    sector.set_data(Bytes(Sector::data_size, formatted_filler));
}

std::string place_of(const Sector& sector) { return fmt::format("sector {}", sector.number()); }

// Puts a file together from its records, noting whatever is wrong with them. A file may have been saved
// several times over, so that it loads sooner, and then one sound copy of each record will do.
class RecordReader {
public:
    explicit RecordReader(const std::string& name) { entry_.file.name = name; }

    void add(const Sector& sector) {
        ++entry_.sectors;
        const Sector*& held = records_[sector.record()];
        if (held != nullptr && is_sound(*held) && is_sound(sector) && !is_same_record(*held, sector))
            fault(sector, fmt::format("is also in {}, with other data", place_of(*held)));
        if (held == nullptr || (!is_sound(*held) && sector.data_good())) held = &sector;
    }

    Entry finish() && {
        join_records();
        entry_.file.type = FileType::text;
        if (records_.begin()->second->is_saved_file()) take_header();
        return std::move(entry_);
    }

private:
    void fault(const Sector& sector, const std::string& problem) {
        entry_.faults.push_back(
            {place_of(sector), entry_.file.name, fmt::format("record {} {}", sector.record(), problem)});
    }

    void join_records() {
        Bytes& data = entry_.file.data;
        const Sector& final = *records_.rbegin()->second;
        int expected = 0;
        for (const auto& [number, sector] : records_) {
            if (!sector->header_good()) fault(*sector, "is behind a damaged sector header");
            if (!sector->data_good()) fault(*sector, "has a wrong data checksum");
            if (sector->length() > Sector::data_size)
                fault(*sector, fmt::format("claims {} bytes", sector->length()));
            if (number == expected + 1) fault(*sector, fmt::format("follows missing record {}", expected));
            if (number > expected + 1) {
                fault(*sector, fmt::format("follows missing records {} to {}", expected, number - 1));
            }
            if (sector->is_last() && sector != &final)
                fault(*sector, "is marked as the last, but others follow");
            data.resize(number * Sector::data_size);
            append(data, sector->data().first(std::min(sector->length(), Sector::data_size)));
            expected = number + 1;
        }
        // The block file simply fills the cartridge, so it may never have been closed.
        if (!final.is_last() && entry_.file.name != blocks_file_name) {
            fault(final, "is not the last, but the rest is missing");
        }
    }

    void take_header() {
        const Bytes whole = std::move(entry_.file.data);
        File file{.type = FileType::other};
        const std::size_t skipped = std::min(drive_header_size, whole.size());
        if (records_.contains(0) && skipped == drive_header_size) {
            file = from_drive_header(whole);
            const std::size_t length = length_in_header(whole);
            if (entry_.faults.empty() && whole.size() - skipped < length) {
                fault(*records_.rbegin()->second, fmt::format("ends the file short of its {} bytes", length));
            }
            file.data.assign(whole.begin() + skipped,
                             whole.begin() + std::min(whole.size(), skipped + length));
            file.variables_size = std::min<std::size_t>(file.variables_size, file.data.size());
        } else {
            if (entry_.faults.empty()) fault(*records_.begin()->second, "is too short for the file's header");
            file.data.assign(whole.begin() + skipped, whole.end());
        }
        file.name = entry_.file.name;
        entry_.file = std::move(file);
    }

    Entry entry_;
    std::map<int, const Sector*> records_;
};

}  // namespace

bool Sector::header_good() const { return (raw[0] & 1) != 0 && checksum_good(*this, 0, checked_field_size); }

bool Sector::descriptor_good() const {
    return (flags() & 1) == 0 && checksum_good(*this, descriptor_offset, checked_field_size);
}

bool Sector::data_good() const { return checksum_good(*this, data_offset, data_size); }
bool Sector::is_free() const { return header_good() && descriptor_good() && !marked_used(*this); }
bool Sector::holds_record() const { return header_good() && names_a_record(*this); }

void Sector::set_header(int sector_number, std::string_view cartridge_label) {
    raw[0] = 1;
    raw[1] = low_byte(sector_number);
    std::copy_n(padded_name(cartridge_label).begin(), name_length, &raw[4]);
    renew_checksum(*this, 0, checked_field_size);
}

void Sector::set_record(std::string_view file_name, std::uint8_t record_flags, int record_number,
                        ByteView content) {
    raw[descriptor_offset] = record_flags;
    raw[descriptor_offset + 1] = low_byte(record_number);
    put_word(raw, descriptor_offset + 2, content.size());
    std::copy_n(padded_name(file_name).begin(), name_length, &raw[descriptor_offset + 4]);
    renew_checksum(*this, descriptor_offset, checked_field_size);
    set_data(content);
}

void Sector::set_data(ByteView content) {
    std::copy_n(content.begin(), std::min(content.size(), data_size), &raw[data_offset]);
    renew_checksum(*this, data_offset, data_size);
}

Cartridge Cartridge::formatted(std::string_view label, int sector_count) {
    if (sector_count < min_sectors || sector_count > max_sectors) {
        throw Error(ExitStatus::usage, fmt::format("a cartridge has {} to {} sectors, not {}", min_sectors,
                                                   max_sectors, sector_count));
    }
    if (label.size() > name_length)
        throw Error(ExitStatus::usage, "a cartridge's name has at most 10 characters");
    Cartridge cartridge;
    for (int number = sector_count; number >= 1; --number) {
        Sector& sector = cartridge.sectors_.emplace_back();
        sector.set_header(number, label);
        clear_record(sector);
    }
    return cartridge;
}

Cartridge::Cartridge(ByteView image, const std::string& origin) {
    const std::size_t count = sectors_in(image);
    if (count == 0 || count > max_sectors) {
        throw Error(ExitStatus::usage, {origin},
                    fmt::format("{} bytes cannot be a cartridge, which has up to {} sectors of {} bytes",
                                image.size(), max_sectors, Sector::size));
    }
    sectors_.resize(count);
    for (std::size_t index = 0; index < count; ++index) {
        std::copy_n(&image[index * Sector::size], Sector::size, sectors_[index].raw.begin());
    }
    tail_.assign(image.begin() + count * Sector::size, image.end());
}

bool Cartridge::write_protected() const {
    if (tail_.empty() || tail_.front() == 0) return false;
    return tail_.size() == 1 || (is_filler(ByteView(tail_).subspan(1)) && !is_filler(tail_));
}

bool Cartridge::is_formatted() const { return !std::all_of(sectors_.begin(), sectors_.end(), is_blank_tape); }

std::string Cartridge::label() const {
    const auto good =
        std::find_if(sectors_.begin(), sectors_.end(), [](auto& sector) { return sector.header_good(); });
    return good == sectors_.end() ? "" : good->label();
}

std::optional<int> Cartridge::free_sectors() const {
    return std::count_if(sectors_.begin(), sectors_.end(), [](auto& sector) { return sector.is_free(); });
}

std::vector<Entry> Cartridge::entries() const {
    std::map<std::string, RecordReader> readers;
    for (const Sector& sector : sectors_) {
        if (names_a_record(sector))
            readers.try_emplace(sector.name(), sector.name()).first->second.add(sector);
    }
    std::vector<Entry> found;
    for (auto& named : readers) {
        found.push_back(std::move(named.second).finish());
        found.back().position = static_cast<int>(found.size());
    }
    return found;
}

std::vector<Fault> Cartridge::faults_of_layout() const {
    if (!is_formatted()) return {{"every sector", "", "the cartridge is not formatted"}};
    std::vector<Fault> all;
    std::array<bool, 256> seen{};
    for (const Sector& sector : sectors_) {
        if (sector.header_good() && std::exchange(seen[sector.number()], true))
            all.push_back({place_of(sector), "", "two sectors have this number"});
    }
    if (tail_.size() > 1 && !is_filler(ByteView(tail_).subspan(1)))
        all.push_back(
            {fmt::format("after {}", place_of(sectors_.back())), "", "the image ends inside a sector"});
    return all;
}

std::optional<Fault> Cartridge::doubt() const {
    const std::vector<Fault> all = faults_of_layout();
    return all.empty() ? std::nullopt : std::optional(all.front());
}

std::vector<Fault> Cartridge::faults() const {
    std::set<std::pair<std::string, int>> sound_records;
    for (const Sector& sector : sectors_) {
        if (names_a_record(sector) && is_sound(sector)) sound_records.emplace(sector.name(), sector.record());
    }
    std::vector<Fault> all = faults_of_layout();
    for (const Sector& sector : sectors_) {
        if (is_blank_tape(sector)) continue;
        if (!sector.descriptor_good()) {
            const bool looks_used = marked_used(sector) && !sector.name().starts_with('\0');
            all.push_back({place_of(sector), looks_used ? sector.name() : "", "damaged record descriptor"});
        } else if (!names_a_record(sector)) {
            if (!sector.header_good()) all.push_back({place_of(sector), "", "damaged sector header"});
        } else if (!is_sound(sector) && sound_records.contains({sector.name(), sector.record()})) {
            all.push_back(
                {place_of(sector), sector.name(),
                 fmt::format("this copy of record {} is worn, but another is sound", sector.record()),
                 Severity::warning});
        }
    }
    for (Fault& fault : Medium::faults()) all.push_back(std::move(fault));
    return all;
}

void Cartridge::add(const File& file) {
    require_storable(file);
    require_unused(file.name);
    Bytes content = has_header(file.type) ? drive_header(file) : Bytes();
    append(content, file.data);
    const std::size_t needed =
        std::max<std::size_t>(1, (content.size() + Sector::data_size - 1) / Sector::data_size);

    // Every second sector first: a real drive needs the time between records.
    std::vector<Sector*> places;
    for (std::size_t start = 0; start < 2; ++start) {
        for (std::size_t index = start; index < sectors_.size(); index += 2) {
            if (sectors_[index].is_free()) places.push_back(&sectors_[index]);
        }
    }
    if (needed > places.size()) {
        throw Error(ExitStatus::fault, fmt::format("'{}' needs {} sectors, and the cartridge has {} free",
                                                   shown_name(file.name), needed, places.size()));
    }
    ByteView rest = content;
    for (std::size_t record = 0; record < needed; ++record) {
        const ByteView part = rest.first(std::min(rest.size(), Sector::data_size));
        rest = rest.subspan(part.size());
        const unsigned flags = (has_header(file.type) ? Sector::saved_file_flag : 0) |
                               (rest.empty() ? Sector::last_record_flag : 0);
        places[record]->set_record(file.name, low_byte(flags), static_cast<int>(record), part);
    }
}

void Cartridge::remove(const Entry& entry) {
    for (Sector& sector : sectors_) {
        if (names_a_record(sector) && sector.name() == entry.file.name) clear_record(sector);
    }
}

Bytes Cartridge::bytes() const {
    Bytes image;
    for (const Sector& sector : sectors_) append(image, sector.raw);
    append(image, tail_);
    return image;
}

}  // namespace vft::media
