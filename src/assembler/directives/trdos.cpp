// Directives for TR-DOS: disk images (.trd) and single files in Hobeta form.
#include <fmt/core.h>

#include "assembler/directives/directives.hpp"

namespace vft::assembler {
namespace {

namespace trd {

constexpr std::size_t sector = 256;
constexpr int sectors_in_a_track = 16;
constexpr int sector_count = 160 * sectors_in_a_track;
constexpr std::uint8_t erased_mark = 1;
constexpr int most_files = 128;
constexpr std::size_t most_file_bytes = 255 * sector;

// In a catalogue entry. A place is a sector and a track.
constexpr std::size_t entry_size = 16, extension = 8, start = 9, length = 11, sectors = 13, place = 14;
// In the disk's own sector.
constexpr std::size_t free_place = 0x8E1, disk_type = 0x8E3, file_count = 0x8E4, free_sectors = 0x8E5;
constexpr std::size_t signature = 0x8E7, password = 0x8EA, erased_count = 0x8F4, label = 0x8F5;

int place_at(ByteView disk, std::size_t at) { return disk[at] + sectors_in_a_track * disk[at + 1]; }

void put_place(Bytes& disk, std::size_t at, int number) {
    put_word(disk, at, make_word(number / sectors_in_a_track, number % sectors_in_a_track));
}

void set_first_free(Bytes& disk, int number) {
    put_word(disk, free_sectors, word_at(disk, free_sectors) + place_at(disk, free_place) - number);
    put_place(disk, free_place, number);
}

int sectors_for(std::size_t bytes) { return static_cast<int>((bytes + sector - 1) / sector); }

std::string padded(std::string text, std::size_t size) {
    text.resize(size, ' ');
    return text;
}

// Eight characters, then an extension of one, or of three that take the start address's place.
std::string stored_name(const std::string& name) {
    const std::size_t dot = name.rfind('.');
    const std::string type = dot != std::string::npos ? name.substr(dot + 1, 3) : "";
    return padded(name.substr(0, dot), 8) + padded(type, type.size() > 1 ? 3 : 1);
}

void check(ByteView disk, const FileName& file) {
    if (disk.size() > label + 8 && disk[signature] == 0x10 && disk[file_count] <= most_files) return;
    throw Fault{fmt::format("'{}' is not a TR-DOS disk; 'emptytrd' makes one", file.name), file.written};
}

std::vector<std::size_t> entries_named(ByteView disk, const std::string& name) {
    std::vector<std::size_t> found;
    for (std::size_t at = 0; at < disk[file_count] * entry_size; at += entry_size) {
        if (as_text(disk.subspan(at, name.size())) == name) found.push_back(at);
    }
    return found;
}

// The last file is gone without trace. Any other keeps its entry and its sectors, marked as erased.
void remove(Bytes& disk, std::size_t entry) {
    const int first = place_at(disk, entry + place);
    if (entry / entry_size + 1 == disk[file_count] &&
        first + disk[entry + sectors] == place_at(disk, free_place)) {
        set_first_free(disk, first);
        --disk[file_count];
        std::fill_n(&disk[entry], entry_size, 0);
    } else {
        disk[entry] = erased_mark;
        ++disk[erased_count];
    }
}

// Puts the data at a sector, and moves any later files up.
void insert(Bytes& disk, int at, Bytes data) {
    const int count = sectors_for(data.size());
    const int first_free = place_at(disk, free_place);
    if (count > word_at(disk, free_sectors) || (first_free + count) * sector > disk.size() ||
        at > first_free || at < sectors_in_a_track) {
        throw Fault{"the disk is full"};
    }
    data.resize(count * sector);
    data.insert(data.end(), disk.data() + at * sector, disk.data() + first_free * sector);
    std::copy(data.begin(), data.end(), disk.data() + at * sector);
    for (std::size_t entry = 0; entry < disk[file_count] * entry_size; entry += entry_size) {
        if (const int first = place_at(disk, entry + place); first >= at)
            put_place(disk, entry + place, first + count);
    }
    set_first_free(disk, first_free + count);
}

// The first thirteen bytes of an entry, which a Hobeta header shares.
Bytes describe(const std::string& name, const MemoryBlock& block) {
    if (block.bytes.size() > most_file_bytes)
        throw Fault{fmt::format("a TR-DOS file holds at most {} bytes", most_file_bytes)};
    Bytes entry(sectors);
    put_word(entry, start, name[extension] == 'B' ? block.bytes.size() : block.start);
    put_word(entry, length, block.bytes.size());
    std::copy(name.begin(), name.end(), entry.begin());
    return entry;
}

}  // namespace trd

void empty_disk(Pass& pass, Arguments& arguments) {
    constexpr std::uint8_t two_sides_of_80_tracks = 0x16;
    Bytes& disk = create_output(pass, arguments.file_name());
    const std::string label =
        trd::padded(arguments.comma() ? arguments.name_on_medium(arguments.raw_text()) : "", 8);
    disk.resize(trd::sector_count * trd::sector);
    pass.spend(disk.size() / 8);
    put_word(disk, trd::free_sectors, trd::sector_count);
    trd::set_first_free(disk, trd::sectors_in_a_track);
    disk[trd::disk_type] = two_sides_of_80_tracks;
    disk[trd::signature] = 0x10;
    std::fill_n(&disk[trd::password], 9, ' ');
    std::copy(label.begin(), label.end(), &disk[trd::label]);
}

void extend_disk_file(Bytes& disk, const std::string& name, const Bytes& data) {
    std::vector<std::size_t> found = trd::entries_named(disk, name);
    if (found.empty()) throw Fault{"the disk has no such file to add to"};
    for (; found.size() > 1; found.erase(found.begin())) trd::remove(disk, found.front());
    const int old_size = disk[found[0] + trd::sectors];
    if (old_size + trd::sectors_for(data.size()) > 255)
        throw Fault{"a TR-DOS file holds at most 255 sectors"};
    trd::insert(disk, trd::place_at(disk, found[0] + trd::place) + old_size, data);
    disk[found[0] + trd::sectors] = low_byte(old_size + trd::sectors_for(data.size()));
}

void save_to_disk(Pass& pass, Arguments& arguments) {
    const FileName file = arguments.file_name();
    arguments.expect(',');
    const bool replaces = arguments.take('|');
    const bool extends = !replaces && arguments.take('&');
    const std::string name = trd::stored_name(arguments.name_on_medium(arguments.file_name()));
    MemoryBlock block = read_memory_block(pass, arguments);
    Bytes& disk = reopen_output(pass, file);
    pass.spend(disk.size() / 64);
    trd::check(disk, file);
    Bytes entry = trd::describe(name, block);
    if (extends) return extend_disk_file(disk, name, block.bytes);

    const auto line = arguments.further(-1, 9999, "the start line");
    if (const auto program =
            arguments.further(0, static_cast<int>(block.bytes.size()), "the length without variables")) {
        put_word(entry, trd::length, *program);
    }
    if (line.value_or(-1) >= 0) append(block.bytes, Bytes{0x80, 0xAA, low_byte(*line), high_byte(*line)});
    if (block.bytes.size() > trd::most_file_bytes) throw Fault{"a TR-DOS file holds at most 255 sectors"};
    const auto earlier = trd::entries_named(disk, name);
    if (!earlier.empty() && !replaces)
        pass.reporter.warn("trddup", "the disk now has two files of this name");
    for (auto old = earlier.rbegin(); old != earlier.rend() && replaces; ++old) trd::remove(disk, *old);
    if (disk[trd::file_count] == trd::most_files) throw Fault{"the disk's catalogue is full"};

    const int first = trd::place_at(disk, trd::free_place);
    trd::insert(disk, first, block.bytes);
    const std::size_t at = disk[trd::file_count]++ * trd::entry_size;
    std::copy(entry.begin(), entry.end(), &disk[at]);
    disk[at + trd::sectors] = low_byte(trd::sectors_for(block.bytes.size()));
    trd::put_place(disk, at + trd::place, first);
}

void include_from_disk(Pass& pass, Arguments& arguments) {
    const FileName file = arguments.file_name();
    const ByteView disk = read_input(pass, file);
    trd::check(disk, file);
    arguments.expect(',');
    const FileName inner = arguments.file_name();
    const auto found = trd::entries_named(disk, trd::stored_name(arguments.name_on_medium(inner)));
    if (found.empty())
        throw Fault{fmt::format("'{}' has no file '{}'", file.name, inner.name), inner.written};
    const std::size_t start = trd::place_at(disk, found[0] + trd::place) * trd::sector;
    const std::size_t length = word_at(disk, found[0] + trd::length);
    if (start + length > disk.size()) throw Fault{fmt::format("'{}' is cut short", file.name), file.written};
    emit_slice(pass, arguments, disk.subspan(start, length));
}

void save_hobeta(Pass& pass, Arguments& arguments) {
    const FileName file = arguments.file_name();
    arguments.expect(',');
    const std::string name = trd::stored_name(arguments.name_on_medium(arguments.file_name()));
    MemoryBlock block = read_memory_block(pass, arguments);
    Bytes bytes = trd::describe(name, block);
    block.bytes.resize(trd::sectors_for(block.bytes.size()) * trd::sector);
    append_word(bytes, block.bytes.size());
    unsigned checksum = 0;
    for (unsigned n = 0; n < bytes.size(); ++n) checksum += bytes[n] * 257 + n;
    append_word(bytes, checksum);
    append(bytes, block.bytes);
    create_output(pass, file) = std::move(bytes);
}

void include_hobeta(Pass& pass, Arguments& arguments) {
    constexpr std::size_t header_size = 17;
    const FileName file = arguments.file_name();
    const ByteView bytes = read_input(pass, file);
    if (bytes.size() < header_size || bytes.size() - header_size < word_at(bytes, trd::length)) {
        throw Fault{fmt::format("'{}' is not a whole Hobeta file", file.name), file.written};
    }
    emit_slice(pass, arguments, bytes.subspan(header_size, word_at(bytes, trd::length)));
}

constexpr Directive trdos_table[]{{"emptytrd", empty_disk},
                                  {"savetrd", save_to_disk},
                                  {"inctrd", include_from_disk},
                                  {"savehob", save_hobeta},
                                  {"inchob", include_hobeta}};

}  // namespace

std::span<const Directive> trdos_directives() { return trdos_table; }

}  // namespace vft::assembler
