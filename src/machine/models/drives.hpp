// The 48K Spectrum with an Interface 1 and Microdrives, or with a DISCiPLE and GDOS.
#pragma once

#include <memory>

#include "machine/machine.hpp"
#include "media/containers/medium.hpp"

namespace vft::machine {

class DriveRom;

// Drives count from 1. The machine works on media in memory, and writes no file.
class DriveMachine : public Machine {
public:
    using MakeRom = std::unique_ptr<DriveRom> (*)(RunLoop&, const Options&);
    DriveMachine(const Options& options, MakeRom make_rom);

    // Takes a Cartridge for a Microdrive and a Disk for a DISCiPLE. Null leaves the drive empty.
    void insert(int drive, std::unique_ptr<media::Medium> medium);
    media::Medium* medium(int drive);
    bool was_written(int drive) const;

    // Types RUN, and follows the BASIC on drive 1 as far as a USR. Throws an Error if it does not get there.
    void start();
    // As BASIC's OPEN # on a text file of drive 1, for reading.
    void open_stream(int stream, std::string_view name);

    // The machine knows no host, and a program keeps its own table of open files, so whoever drives the
    // machine answers these calls for it.
    struct Host {
        std::function<std::optional<OpenFile>(int handle)> open_file = [](int) { return std::nullopt; };
        std::function<void(int drive)> note_write = [](int) {};
        std::function<void()> save_blocks = [] {};
        std::function<void()> flush = [] {};
    };
    void set_host(Host host);

    // Faults that the medium itself does not show. A sector is known by its number on a cartridge, and by
    // its index on a disk. A bad one has spoiled data until it is written; a missing one is never found.
    enum class Damage { bad, missing };
    void damage_sector(int drive, int sector, Damage damage);
    void set_write_protected(int drive, bool on);
    // The medium is kept, but the drive finds none.
    void set_ejected(int drive, bool on);

private:
    DriveRom& rom_;
};

std::unique_ptr<DriveMachine> make_microdrive(const Options& options);
std::unique_ptr<DriveMachine> make_disciple(const Options& options);

}  // namespace vft::machine
