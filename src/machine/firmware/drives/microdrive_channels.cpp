#include "machine/firmware/drives/microdrive_channels.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "machine/firmware/faults.hpp"
#include "machine/firmware/system_variables.hpp"

namespace vft::machine {
namespace {

constexpr int standard_channels_size = 20;
constexpr std::uint8_t opened_by_hook = 'M' | 0x80;
constexpr std::size_t sector_header_size = media::CartridgeSector::descriptor_offset;
constexpr int basic_stack_depth = 25;  // in use while USR runs

constexpr int stream_count = 16;

// It holds the offset of the stream's channel from CHANS, plus one.
std::uint16_t stream_entry(int stream) { return static_cast<std::uint16_t>(sysvar::strms + 6 + 2 * stream); }

}  // namespace

void MicrodriveChannel::set_used(int sector, bool used) const {
    const auto place = static_cast<std::uint16_t>(word(map) + sector / 8);
    const unsigned bit = 1U << sector % 8;
    machine_.poke(place, low_byte(used ? machine_.peek(place) | bit : machine_.peek(place) & ~bit));
}

media::CartridgeSector MicrodriveChannel::sector() const {
    Bytes bytes = machine_.read(address_ + header, sector_header_size);
    append(bytes, machine_.read(address_ + descriptor, size - descriptor));
    media::CartridgeSector held;
    std::copy(bytes.begin(), bytes.end(), held.raw.begin());
    return held;
}

void MicrodriveChannel::set_sector(const media::CartridgeSector& sector) const {
    machine_.write(address_ + header, ByteView(sector.raw).first(sector_header_size));
    machine_.write(address_ + descriptor, ByteView(sector.raw).subspan(sector_header_size));
}

void MicrodriveChannels::shift(std::uint16_t address, int distance) {
    const int end = machine_.peek_word(sysvar::stkend);
    if (end < address) throw Crash{"the Interface 1 finds BASIC's pointers damaged"};
    // The ROM compares with SP, which Forth keeps far higher.
    if (end + distance > machine_.peek_word(sysvar::ramtop) - basic_stack_depth) {
        throw Crash{fmt::format("a Microdrive channel makes BASIC grow to ${:04X}, over its stack and RAMTOP",
                                end + distance)};
    }
    machine_.write(address + distance, machine_.read(address, end + 1 - address));
    for (std::uint16_t pointer = sysvar::vars; pointer <= sysvar::stkend; pointer += 2) {
        if (machine_.peek_word(pointer) >= address)
            machine_.poke_word(pointer, machine_.peek_word(pointer) + distance);
    }
    if (distance > 0) machine_.write(address, Bytes(distance));
}

void MicrodriveChannels::create_variables() { shift(if1var::flags3, if1var::end - if1var::flags3); }

std::vector<std::uint16_t> MicrodriveChannels::addresses() const {
    std::vector<std::uint16_t> found;
    const int first = machine_.peek_word(sysvar::chans) + standard_channels_size;
    for (int address = first; address + MicrodriveChannel::size < machine_.peek_word(sysvar::prog);
         address += MicrodriveChannel::size) {
        found.push_back(address);
    }
    return found;
}

MicrodriveChannel MicrodriveChannels::add(int drive, ByteView name) {
    std::uint16_t map = 0;
    for (const std::uint16_t address : addresses()) {
        const MicrodriveChannel other(machine_, address);
        if (other.byte(MicrodriveChannel::drive) == drive) map = other.word(MicrodriveChannel::map);
    }
    if (map == 0) {
        map = machine_.peek_word(sysvar::chans);
        shift(map, MicrodriveChannel::map_size);
        machine_.write(map, Bytes(MicrodriveChannel::map_size, 0xFF));
    }
    const MicrodriveChannel channel(machine_, machine_.peek_word(sysvar::prog) - 1);
    shift(channel.address(), MicrodriveChannel::size);
    channel.set_byte(MicrodriveChannel::letter, opened_by_hook);
    channel.set_byte(MicrodriveChannel::drive, drive);
    channel.set_word(MicrodriveChannel::map, map);
    machine_.write(channel.address() + MicrodriveChannel::name, as_bytes(media::padded_name(as_text(name))));
    return channel;
}

void MicrodriveChannels::remove(std::uint16_t address) {
    const std::vector<std::uint16_t> before = addresses();
    const std::uint16_t map = MicrodriveChannel(machine_, address).word(MicrodriveChannel::map);
    if (std::find(before.begin(), before.end(), address) == before.end() || map < if1var::end ||
        map >= machine_.peek_word(sysvar::chans)) {
        throw Crash{
            fmt::format("the Interface 1 is to remove a channel at ${:04X}, where it has made none, or whose "
                        "map has moved",
                        address)};
    }
    shift(address + MicrodriveChannel::size, -MicrodriveChannel::size);
    const int own_entry = address - machine_.peek_word(sysvar::chans) + 1;
    for (int stream = 0; stream < stream_count; ++stream) {
        const int entry = machine_.peek_word(stream_entry(stream));
        if (entry >= own_entry)
            machine_.poke_word(stream_entry(stream),
                               entry == own_entry ? 0 : entry - MicrodriveChannel::size);
    }
    const std::vector<std::uint16_t> others = addresses();
    const auto shares_map = [&](std::uint16_t other) {
        return MicrodriveChannel(machine_, other).word(MicrodriveChannel::map) == map;
    };
    if (std::any_of(others.begin(), others.end(), shares_map)) return;
    shift(map + MicrodriveChannel::map_size, -MicrodriveChannel::map_size);
    for (const std::uint16_t moved : addresses()) {
        const MicrodriveChannel other(machine_, moved);
        const std::uint16_t its_map = other.word(MicrodriveChannel::map);
        if (its_map > map) other.set_word(MicrodriveChannel::map, its_map - MicrodriveChannel::map_size);
    }
}

void MicrodriveChannels::bind(int stream, const MicrodriveChannel& channel) {
    channel.set_byte(MicrodriveChannel::letter, 'M');
    machine_.poke_word(stream_entry(stream), channel.address() - machine_.peek_word(sysvar::chans) + 1);
}

std::optional<MicrodriveChannel> MicrodriveChannels::of_stream(int stream) const {
    const int address = machine_.peek_word(sysvar::chans) + machine_.peek_word(stream_entry(stream)) - 1;
    const std::vector<std::uint16_t> all = addresses();
    if (std::find(all.begin(), all.end(), address) == all.end()) return std::nullopt;
    return MicrodriveChannel(machine_, address);
}

// From the last, and by position, since each removal may move the channels before it too.
void MicrodriveChannels::remove_temporary() {
    for (std::size_t count = addresses().size(); count > 0; --count) {
        const std::uint16_t address = addresses().at(count - 1);
        if (MicrodriveChannel(machine_, address).is_temporary()) remove(address);
    }
}

void MicrodriveChannels::remove_all() {
    while (!addresses().empty()) remove(addresses().back());
}

}  // namespace vft::machine
