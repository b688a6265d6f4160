#include "machine/models/drives.hpp"

#include "machine/firmware/drives/drive_rom.hpp"

namespace vft::machine {

DriveMachine::DriveMachine(const Options& options, MakeRom make_rom)
    : Machine(std::make_unique<Hardware>(Model::zx48, options)), rom_(install(make_rom(loop(), options))) {}

void DriveMachine::insert(int drive, std::unique_ptr<media::Medium> medium) {
    rom_.insert(drive, std::move(medium));
}

media::Medium* DriveMachine::medium(int drive) { return rom_.medium(drive); }

bool DriveMachine::was_written(int drive) const { return rom_.was_written(drive); }

void DriveMachine::start() { rom_.start(); }

void DriveMachine::open_stream(int stream, std::string_view name) { rom_.open_stream(stream, name); }

void DriveMachine::set_host(Host host) { rom_.set_host(std::move(host)); }

void DriveMachine::damage_sector(int drive, int sector, Damage damage) {
    rom_.damage_sector(drive, sector, damage);
}

void DriveMachine::set_write_protected(int drive, bool on) { rom_.set_write_protected(drive, on); }

void DriveMachine::set_ejected(int drive, bool on) { rom_.set_ejected(drive, on); }

std::unique_ptr<DriveMachine> make_microdrive(const Options& options) {
    return std::make_unique<DriveMachine>(options, make_interface1);
}

std::unique_ptr<DriveMachine> make_disciple(const Options& options) {
    return std::make_unique<DriveMachine>(options, make_gdos);
}

}  // namespace vft::machine
