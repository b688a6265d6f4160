// The Interface 1's variables, drive maps and channels, laid out in BASIC's memory as its ROM does.
#pragma once

#include <optional>

#include "machine/hardware/access.hpp"
#include "media/containers/mdr.hpp"

namespace vft::machine {

namespace if1var {
enum : std::uint16_t {
    flags3 = 0x5CB6,
    drive = 0x5CD6,
    name_length = 0x5CDA,
    name_address = 0x5CDC,
    end = 0x5CF0
};
}

class MicrodriveChannel {
public:
    static constexpr int size = 595;
    static constexpr int map_size = 32;

    enum Field {
        letter = 4,
        position = 11,
        record = 13,
        name = 14,
        flags = 24,
        drive = 25,
        map = 26,
        header = 40,
        descriptor = 67,
        length = 69,
        data = 82
    };

    MicrodriveChannel(HardwareAccess& machine, std::uint16_t address)
        : machine_(machine), address_(address) {}

    std::uint16_t address() const { return address_; }
    std::uint8_t byte(Field field) const { return machine_.peek(address_ + field); }
    std::uint16_t word(Field field) const { return machine_.peek_word(address_ + field); }
    void set_byte(Field field, unsigned value) const { machine_.poke(address_ + field, low_byte(value)); }
    void set_word(Field field, unsigned value) const { machine_.poke_word(address_ + field, value); }
    std::string file_name() const {
        return media::stored_name(machine_.read(address_ + name, media::name_length));
    }

    bool is_for_writing() const { return (byte(flags) & 1) != 0; }
    bool is_temporary() const { return (byte(letter) & 0x80) != 0; }  // a hook code made it
    std::uint8_t data_byte(unsigned index) const { return machine_.peek(address_ + data + index); }
    void set_data_byte(unsigned index, std::uint8_t value) const {
        machine_.poke(address_ + data + index, value);
    }

    bool is_used(int sector) const { return (machine_.peek(word(map) + sector / 8) >> sector % 8 & 1) != 0; }
    void set_used(int sector, bool used) const;

    // The header, descriptor and data that the channel holds.
    media::CartridgeSector sector() const;
    void set_sector(const media::CartridgeSector& sector) const;

private:
    HardwareAccess& machine_;
    std::uint16_t address_;
};

class MicrodriveChannels {
public:
    explicit MicrodriveChannels(HardwareAccess& machine) : machine_(machine) {}

    void create_variables();
    // Just below PROG, with a map of its own unless a channel on that drive has one.
    MicrodriveChannel add(int drive, ByteView name);
    void remove(std::uint16_t address);
    void remove_all();
    void remove_temporary();
    // Makes the channel the stream's, and so permanent.
    void bind(int stream, const MicrodriveChannel& channel);
    std::optional<MicrodriveChannel> of_stream(int stream) const;
    std::vector<std::uint16_t> addresses() const;

private:
    // Moves BASIC from `address` on, up or down.
    void shift(std::uint16_t address, int distance);

    HardwareAccess& machine_;
};

}  // namespace vft::machine
