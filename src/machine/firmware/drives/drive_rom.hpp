// What the Interface 1 and the DISCiPLE have in common: drives, their faults, and BASIC's use of them.
#pragma once

#include "machine/firmware/rom48.hpp"
#include "machine/models/drives.hpp"

namespace vft::machine {

// A text file that BASIC has opened for reading.
class TextFileChannel : public Channel {
public:
    explicit TextFileChannel(Bytes text) : text_(std::move(text)) {}

    std::size_t bytes_left() const { return text_.size() - position_; }
    void put(std::uint8_t /*byte*/) override { throw BasicReport{BasicReport::invalid_device}; }

    std::uint8_t get() override {
        if (bytes_left() == 0) throw BasicReport{BasicReport::end_of_file};
        return text_[position_++];
    }

private:
    Bytes text_;
    std::size_t position_ = 0;
};

class DriveRom : public Rom48 {
public:
    using Damage = DriveMachine::Damage;
    using Host = DriveMachine::Host;

    DriveRom(RunLoop& loop, const Options& options, int drive_count)
        : Rom48(loop, options), drives_(drive_count) {}

    // As DriveMachine's.
    virtual void start() = 0;
    void insert(int number, std::unique_ptr<media::Medium> medium) { drive(number) = {std::move(medium)}; }
    media::Medium* medium(int number) { return drive(number).medium.get(); }
    bool was_written(int number) const { return drives_.at(number - 1).written; }
    void open_stream(int stream, std::string_view name);
    void set_host(Host host) { host_ = std::move(host); }
    std::optional<OpenFile> open_file(int handle) const override { return host_.open_file(handle); }
    void save_blocks() override { host_.save_blocks(); }
    void flush() override { host_.flush(); }
    void damage_sector(int number, int sector, Damage damage) { drive(number).damage[sector] = damage; }
    void set_write_protected(int number, bool on) { drive(number).is_protected = on; }
    void set_ejected(int number, bool on) { drive(number).is_ejected = on; }

protected:
    struct Drive {
        std::unique_ptr<media::Medium> medium;
        std::map<int, Damage> damage;
        bool is_protected = false;
        bool is_ejected = false;
        bool written = false;

        bool is_ready() const { return medium != nullptr && !is_ejected; }
        bool refuses_writes() const { return is_protected || medium->write_protected(); }
        bool lacks(int sector) const {
            return damage.contains(sector) && damage.at(sector) == Damage::missing;
        }
    };

    struct FileName {
        int drive = 1;
        std::string name;
        std::string channel = "m";
    };

    Drive& drive(int number) { return drives_.at(number - 1); }
    void note_write(int number) {
        drive(number).written = true;
        host_.note_write(number);
    }
    bool has_drive(int number) const { return number >= 1 && number <= static_cast<int>(drives_.size()); }

    // Throws an Error with the report that the interface would give.
    media::File file_for_basic(int number, std::string_view name, media::FileType type);
    bool perform_statement(Basic& basic, std::uint8_t keyword) override;
    // CLEAR # is about to forget every stream.
    virtual void drop_channels() {}
    // BASIC's OPEN #, on a file and on a channel that has only a letter. False if there is no such channel.
    virtual void open_file_stream(int stream, const FileName& file) { open_text(stream, file); }
    virtual bool open_port_stream(int /*stream*/, char /*letter*/) { return false; }

    std::map<int, const TextFileChannel*> text_streams_;

private:
    // Such as d1, where the interface has a shorter form than *"m";1;
    virtual bool accept_short_drive(Basic& /*basic*/, int& /*number*/) { return false; }
    FileName file_name(Basic& basic);
    void perform_open(Basic& basic);
    void open_text(int stream, const FileName& file);

    std::vector<Drive> drives_;
    Host host_;
};

std::unique_ptr<DriveRom> make_interface1(RunLoop& loop, const Options& options);
std::unique_ptr<DriveRom> make_gdos(RunLoop& loop, const Options& options);

}  // namespace vft::machine
