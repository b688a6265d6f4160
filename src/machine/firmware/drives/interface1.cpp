// The Interface 1's hook codes and streams for the Microdrive. Where its two ROMs differ, only what both do
// is accepted.
#include <algorithm>

#include "machine/firmware/drives/drive_rom.hpp"
#include "machine/firmware/drives/microdrive_stream.hpp"
#include "machine/firmware/rom_addresses.hpp"

namespace vft::machine {
namespace {

using media::CartridgeSector;

enum If1Hook : std::uint8_t {
    if1_motor = 0x21,
    if1_open = 0x22,
    if1_close = 0x23,
    if1_erase = 0x24,
    if1_read_next_record = 0x25,
    if1_write_record = 0x26,
    if1_read_record = 0x27,
    if1_read_sector = 0x28,
    if1_read_next_sector = 0x29,
    if1_write_sector = 0x2A,
    if1_remove_channel = 0x2C,
    if1_create_variables = 0x31,
};

constexpr int microdrive_count = 8;
constexpr int work_of_passing_sector = 100;
constexpr std::uint8_t trap_errors_bit = 0x04;  // in FLAGS3
constexpr int sectors_that_version_1_waits = 240;

class Interface1 final : public DriveRom, private RecordMover {
public:
    Interface1(RunLoop& loop, const Options& options)
        : DriveRom(loop, options, microdrive_count), channels_in_memory_(*this) {
        channels_in_memory_.create_variables();
    }

    void start() override { start_program(file_for_basic(1, "run", media::FileType::basic)); }

private:
    using Field = MicrodriveChannel::Field;

    void drop_channels() override { channels_in_memory_.remove_all(); }

    // The Interface 1 sees every report of the ROM go by, and removes the channels that hook codes made.
    bool call_firmware() override {
        const bool is_report = cpu_.pc == rom::error && peek(peek_word(cpu_.sp)) <= BasicReport::last;
        if (is_report) channels_in_memory_.remove_temporary();
        try {
            return DriveRom::call_firmware();
        } catch (const If1Report& error) {
            give_up(error);
        }
        return true;
    }

    bool perform_statement(Basic& basic, std::uint8_t keyword) override {
        try {
            return DriveRom::perform_statement(basic, keyword);
        } catch (const If1Report& error) {
            basic.fail(error.text);
        } catch (const Crash& crash) {
            basic.fail(crash.message);
        }
    }

    // A file that is not there is opened for writing.
    void open_file_stream(int stream, const FileName& file) override {
        if (channels_in_memory_.of_stream(stream)) throw If1Report{"Stream already open"};
        const MicrodriveChannel channel =
            channels_in_memory_.add(file.drive, as_bytes(file.name.substr(0, media::name_length)));
        find_first_record(channel);
        stop_motors();
        if (channel.sector().is_saved_file()) {
            channels_in_memory_.remove(channel.address());
            throw If1Report{"Wrong file type"};
        }
        attach_stream(stream, std::make_unique<MicrodriveStream>(channels_in_memory_,
                                                                 static_cast<RecordMover&>(*this), stream));
        channels_in_memory_.bind(stream, channel);
    }

    bool open_port_stream(int stream, char letter) override {
        if (letter != 'b' && letter != 't') return false;
        attach_stream(stream, std::make_unique<UnsimulatedChannel>("the RS232 port"));
        return true;
    }

    bool call_hook(std::uint8_t code) override {
        enter_firmware("the Interface 1");
        const std::uint8_t argument = cpu_.a;
        cpu_.set_af(cpu_.bc = cpu_.de = cpu_.hl = lost);
        return perform_hook(code, argument);
    }

    bool perform_hook(std::uint8_t code, std::uint8_t argument) {
        const MicrodriveChannel channel(*this, cpu_.ix);
        switch (code) {
            case if1_motor: argument == 0 ? stop_motors() : start_motor(argument); break;
            case if1_open: open(); break;
            case if1_close: close(channel); break;
            case if1_erase: erase(); break;
            case if1_read_next_record:
                if (channel.sector().is_last()) throw If1Report{"End of file", true};
                channel.set_byte(Field::record, channel.byte(Field::record) + 1);
                [[fallthrough]];
            case if1_read_record: read_record(channel); break;
            case if1_write_record: write_record(channel); break;
            case if1_read_sector: read_sector(channel, numbered_sector(channel)); break;
            case if1_read_next_sector: read_sector(channel, passing_sector()); break;
            case if1_write_sector: write_sector(channel, numbered_sector(channel), channel.sector()); break;
            case if1_remove_channel: channels_in_memory_.remove(channel.address()); break;
            case if1_create_variables: break;
            default: return false;
        }
        return true;
    }

    // Redirecting ERR_SP is not enough: without the bit in FLAGS3 the ROM goes to BASIC's editor.
    void give_up(const If1Report& error) {
        if ((peek(if1var::flags3) & trap_errors_bit) == 0)
            return end(StopReason::returned_to_basic, std::string(error.text));
        poke(if1var::flags3, 0);
        if (error.is_end_of_file) poke(sysvar::err_nr, BasicReport::end_of_file);
        cpu_.sp = peek_word(sysvar::err_sp);
        cpu_.pc = pop();
    }

    void stop_motors() {
        running_ = 0;
        cpu_.iff1 = cpu_.iff2 = true;
    }

    void start_motor(int number) {
        if (!has_drive(number)) throw If1Report{"Invalid drive number"};
        cpu_.iff1 = cpu_.iff2 = false;
        running_ = drive(number).is_ready() ? number : 0;
        if (running_ == 0) throw If1Report{"Microdrive not present"};
    }

    std::vector<CartridgeSector>& tape() {
        if (running_ == 0 || !drive(running_).is_ready())
            throw Crash{"the Interface 1 waits for a sector while no motor runs"};
        return static_cast<media::Cartridge&>(*drive(running_).medium).sectors();
    }

    bool can_find(const CartridgeSector& sector) {
        return sector.header_good() && !drive(running_).lacks(sector.number());
    }
    bool can_read(const CartridgeSector& sector) {
        return sector.data_good() && !drive(running_).damage.contains(sector.number());
    }

    // Turns the tape until such a sector comes under the head. Null if a whole turn brings none.
    template <typename Test>
    CartridgeSector* wind_to(Test test) {
        std::vector<CartridgeSector>& sectors = tape();
        std::size_t& head = heads_.at(running_ - 1);
        for (std::size_t passed = 0; passed < sectors.size(); ++passed) {
            work_ += work_of_passing_sector;
            CartridgeSector& sector = sectors[head++ % sectors.size()];
            if (can_find(sector) && test(sector)) return &sector;
        }
        return nullptr;
    }

    CartridgeSector* find_record(const MicrodriveChannel& channel) {
        const std::string name = channel.file_name();
        const int record = channel.byte(Field::record);
        return wind_to([&](const CartridgeSector& sector) {
            return sector.record() == record && sector.holds_record() && sector.name() == name &&
                   can_read(sector);
        });
    }

    CartridgeSector& passing_sector() {
        CartridgeSector* sector = wind_to([](const CartridgeSector&) { return true; });
        if (sector == nullptr) throw If1Report{"Microdrive not present"};
        return *sector;
    }

    CartridgeSector& numbered_sector(const MicrodriveChannel& channel) {
        const int reach = std::min(static_cast<int>(tape().size()), sectors_that_version_1_waits);
        for (int passed = 0; passed < reach; ++passed) {
            if (CartridgeSector& sector = passing_sector(); sector.number() == channel.byte(Field::record))
                return sector;
        }
        throw If1Report{"File not found"};
    }

    MicrodriveChannel open() {
        const int number = peek(if1var::drive);
        const std::size_t length = std::min<std::size_t>(peek_word(if1var::name_length), media::name_length);
        const MicrodriveChannel channel =
            channels_in_memory_.add(number, read(peek_word(if1var::name_address), length));
        cpu_.ix = channel.address();
        cpu_.hl = channel.address() - peek_word(sysvar::chans) + 1;
        cpu_.bc_alt = cpu_.de_alt = cpu_.hl_alt = lost;
        find_first_record(channel);
        return channel;
    }

    void find_first_record(const MicrodriveChannel& channel) {
        start_motor(channel.byte(Field::drive));
        if (const CartridgeSector* first = find_record(channel)) return channel.set_sector(*first);
        const std::string name = channel.file_name();
        for (const CartridgeSector& sector : tape()) {
            if (!can_find(sector)) continue;
            if (sector.holds_record() && sector.name() == name) throw If1Report{"File not found"};
            if (sector.is_free()) channel.set_used(sector.number(), false);
        }
        channel.set_byte(Field::flags, 0xFF);
    }

    void close(const MicrodriveChannel& channel) override {
        if (channel.is_for_writing()) {
            channel.set_byte(Field::descriptor,
                             channel.byte(Field::descriptor) | CartridgeSector::last_record_flag);
            write_record(channel);
        }
        stop_motors();
        channels_in_memory_.remove(channel.address());
    }

    void erase() {
        const MicrodriveChannel channel = open();
        Drive& running = drive(running_);
        if (running.refuses_writes()) throw If1Report{"Drive 'write' protected"};
        running.medium->remove({{channel.file_name()}});
        note_write(running_);
        stop_motors();
        channels_in_memory_.remove(channel.address());
    }

    void read_record(const MicrodriveChannel& channel) {
        start_motor(channel.byte(Field::drive));
        const CartridgeSector* sector = find_record(channel);
        if (sector == nullptr) {
            channel.set_sector(passing_sector());
            throw If1Report{"File not found"};
        }
        channel.set_sector(*sector);
        if (!sector->is_saved_file()) return;
        channels_in_memory_.remove(channel.address());
        throw If1Report{"Wrong file type"};
    }

    // Of what SAVE has written, the second ROM shows not even the name.
    void read_sector(const MicrodriveChannel& channel, CartridgeSector sector) {
        const bool refused = !sector.descriptor_good() || !can_read(sector) || sector.is_saved_file();
        if (sector.is_saved_file())
            std::fill(sector.raw.begin() + CartridgeSector::descriptor_offset, sector.raw.end(), 0);
        channel.set_sector(sector);
        cpu_.f = refused ? z80::flag::carry : 0;
    }

    void write_sector(const MicrodriveChannel& channel, CartridgeSector& target,
                      const CartridgeSector& held) {
        Drive& running = drive(running_);
        if (running.refuses_writes()) throw If1Report{"Drive 'write' protected"};
        target.set_data(held.data());
        target.set_record(held.name(), held.flags(), held.record(),
                          held.data().first(std::min(held.length(), CartridgeSector::data_size)));
        running.damage.erase(target.number());
        note_write(running_);
        channel.set_sector(target);
        channel.set_used(target.number(), true);
    }

    void fetch_record(const MicrodriveChannel& channel) override {
        read_record(channel);
        stop_motors();
    }

    void write_record(const MicrodriveChannel& channel) override {
        start_motor(channel.byte(Field::drive));
        if (channel.word(Field::position) > CartridgeSector::data_size)
            throw Crash{"a Microdrive record is to have more than 512 bytes"};
        CartridgeSector* target =
            wind_to([&](const CartridgeSector& sector) { return !channel.is_used(sector.number()); });
        if (target == nullptr) throw If1Report{"Microdrive full"};
        CartridgeSector held = channel.sector();
        const Bytes data(held.data().begin(), held.data().begin() + channel.word(Field::position));
        held.set_record(channel.file_name(), held.flags(), channel.byte(Field::record), data);
        write_sector(channel, *target, held);
        channel.set_byte(Field::record, channel.byte(Field::record) + 1);
        channel.set_word(Field::position, 0);
        stop_motors();
    }

    MicrodriveChannels channels_in_memory_;
    int running_ = 0;
    std::array<std::size_t, microdrive_count> heads_{};
};

}  // namespace

std::unique_ptr<DriveRom> make_interface1(RunLoop& loop, const Options& options) {
    return std::make_unique<Interface1>(loop, options);
}

}  // namespace vft::machine
