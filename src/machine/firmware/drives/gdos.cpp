// The DISCiPLE with GDOS loaded: its hook codes for sectors and for reading a file.
#include <algorithm>
#include <utility>

#include "base/text/text.hpp"
#include "machine/firmware/drives/drive_rom.hpp"
#include "machine/firmware/rom_addresses.hpp"
#include "media/containers/mgt.hpp"

namespace vft::machine {
namespace {

enum GdosHook : std::uint8_t {
    gdos_select_drive = 0x21,
    gdos_find_file = 0x3B,
    gdos_get_byte = 0x3C,
    gdos_get_bytes = 0x3D,
    gdos_buffer_sector = 0x3F,
    gdos_go_to_track_0 = 0x40,
    gdos_read_sector = 0x44,
    gdos_write_sector = 0x45,
};

enum class GdosError : std::uint8_t {
    sector = 4,
    format_lost = 5,
    no_disk = 6,
    wrong_drive = 22,
    write_protected = 23,
    file_not_found = 26
};

constexpr int disk_drive_count = 2;
constexpr int cylinder_count = 80;
constexpr std::uint16_t gdos_channel = 0x1AC3;
constexpr std::uint16_t file_channel = 0x5B00;
constexpr int screen_channel_offset = 5;
constexpr int descriptor_name_offset = 5;

// As GDOS matches names: without regard to case, and with * and ? in the pattern.
bool fits_pattern(std::string_view pattern, std::string_view name) {
    const std::string padded = media::padded_name(name);
    for (std::size_t at = 0; at < media::name_length && pattern[at] != '*'; ++at) {
        if (pattern[at] != '?' && to_upper(pattern[at]) != to_upper(padded[at])) return false;
    }
    return true;
}

class Disciple final : public DriveRom {
public:
    Disciple(RunLoop& loop, const Options& options) : DriveRom(loop, options, disk_drive_count) {}

    void start() override {
        for (const media::Entry& entry :
             drive(1).is_ready() ? drive(1).medium->entries() : std::vector<media::Entry>()) {
            if (entry.file.type != media::FileType::basic || !fits_pattern("auto*", entry.file.name))
                continue;
            return start_program(file_for_basic(1, entry.file.name, media::FileType::basic));
        }
        // GDOS loads nothing else by itself, so this stands for the user's LOAD d1"run".
        if (drive(1).is_ready() && drive(1).medium->find("run"))
            return start_program(file_for_basic(1, "run", media::FileType::basic));
        throw Error(ExitStatus::machine,
                    "drive 1 has no BASIC program named auto* for GDOS to load, nor one named run");
    }

private:
    bool accept_short_drive(Basic& basic, int& number) override {
        if (!basic.accept('d') && !basic.accept('D')) return false;
        if (!basic.accept('*')) number = basic.integer(disk_drive_count);
        return true;
    }

    // GDOS's report at the end of a file goes past ERR_SP. A program can only look at the channel first.
    bool call_firmware() override {
        if (cpu_.pc == rom::select) selected_stream_ = cpu_.a;
        const auto stream = text_streams_.find(selected_stream_);
        if (stream != text_streams_.end() && cpu_.pc == rom::input && stream->second->bytes_left() == 0) {
            end(StopReason::returned_to_basic, "END of file");
            return true;
        }
        const bool answered = DriveRom::call_firmware();
        if (stream != text_streams_.end()) {
            show_channel(stream->second->bytes_left());
        } else if (peek_word(sysvar::curchl) == file_channel) {
            poke_word(sysvar::curchl, peek_word(sysvar::chans) + screen_channel_offset);
        }
        return answered;
    }

    // Only the letter and the length of the selected channel are in memory, in the idle printer buffer.
    void show_channel(std::size_t bytes_left) {
        poke_word(sysvar::curchl, file_channel);
        poke(file_channel + 4, 'D');
        poke(file_channel + 18, low_byte(bytes_left >> 16));
        poke_word(file_channel + 31, bytes_left);
    }

    bool call_hook(std::uint8_t code) override {
        enter_firmware("GDOS");
        try {
            return perform_hook(code);
        } catch (const GdosError& error) {
            cpu_.ix = cpu_.de = cpu_.hl = lost;
            cpu_.set_af(make_word(static_cast<unsigned>(error), z80::flag::carry));
        }
        return true;
    }

    bool perform_hook(std::uint8_t code) {
        const std::uint8_t number = cpu_.a;
        cpu_.hl = lost;
        cpu_.set_af(lost & ~z80::flag::carry);
        switch (code) {
            case gdos_select_drive:
                selected_drive_ = has_drive(number) ? number : throw GdosError::wrong_drive;
                break;
            case gdos_go_to_track_0:
                ready_drive(selected_drive_);
                heads_.at(selected_drive_ - 1) = track_register_ = 0;
                break;
            case gdos_buffer_sector: reach_sector(selected_drive_, false); break;
            case gdos_read_sector:
            case gdos_write_sector: transfer_sector(number, code == gdos_write_sector); break;
            case gdos_find_file: find_file(); break;
            case gdos_get_byte: cpu_.set_af(make_word(next_byte(), z80::flag::carry)); break;
            case gdos_get_bytes:
                for (; cpu_.bc != 0; --cpu_.bc) poke(cpu_.de++, next_byte());
                break;
            default: return false;
        }
        return true;
    }

    Drive& ready_drive(int number) {
        if (!has_drive(number)) throw GdosError::wrong_drive;
        if (!drive(number).is_ready()) throw GdosError::no_disk;
        return drive(number);
    }

    // One register counts tracks for both drives. GDOS recovers from a wrong count only on a formatted track.
    void seek(int number, int cylinder) {
        selected_drive_ = number;
        int& head = heads_.at(number - 1);
        head = std::max(0, head + cylinder - std::exchange(track_register_, cylinder));
        if (head >= cylinder_count) throw GdosError::format_lost;
        head = cylinder;
    }

    media::DiskAddress reach_sector(int number, bool writes) {
        open_file_.reset();  // GDOS has one buffer for files and sectors
        Drive& chosen = ready_drive(number);
        const media::DiskAddress address{high_byte(cpu_.de), low_byte(cpu_.de)};
        if (address.exists()) seek(number, address.track & 0x7F);
        if (writes && chosen.refuses_writes()) throw GdosError::write_protected;
        if (!address.exists() || chosen.lacks(address.index())) throw GdosError::sector;
        if (!writes && chosen.damage.contains(address.index())) throw GdosError::sector;
        return address;
    }

    void transfer_sector(int number, bool writes) {
        const media::DiskAddress address = reach_sector(number, writes);
        Drive& chosen = drive(number);
        const std::span<std::uint8_t> sector = static_cast<media::Disk&>(*chosen.medium).sector(address);
        if (writes) {
            std::copy_n(read(cpu_.ix, sector.size()).begin(), sector.size(), sector.begin());
            chosen.damage.erase(address.index());
            note_write(number);
        } else {
            write(cpu_.ix, sector);
        }
        cpu_.ix += sector.size();
    }

    void find_file() {
        const Bytes pattern = read(cpu_.ix + descriptor_name_offset, media::name_length);
        for (const media::Entry& entry : ready_drive(peek(cpu_.ix)).medium->entries()) {
            if (!fits_pattern(as_text(pattern), entry.file.name)) continue;
            open_file_ = media::has_header(entry.file.type) ? media::drive_header(entry.file) : Bytes();
            append(*open_file_, entry.file.data);
            position_ = 0;
            cpu_.ix = gdos_channel;
            return;
        }
        throw GdosError::file_not_found;
    }

    // GDOS reads on past the end without complaint.
    std::uint8_t next_byte() {
        if (!open_file_)
            throw Crash{
                "GDOS is to read from a file, but none has been found since the last sector transfer"};
        return position_ < open_file_->size() ? (*open_file_)[position_++] : low_byte(lost);
    }

    std::optional<Bytes> open_file_;
    std::size_t position_ = 0;
    int selected_stream_ = 2;
    int selected_drive_ = 1;
    int track_register_ = 0;
    std::array<int, disk_drive_count> heads_{};
};

}  // namespace

std::unique_ptr<DriveRom> make_gdos(RunLoop& loop, const Options& options) {
    return std::make_unique<Disciple>(loop, options);
}

}  // namespace vft::machine
