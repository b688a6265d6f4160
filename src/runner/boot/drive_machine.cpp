#include "runner/boot/drive_machine.hpp"

#include <fmt/core.h>

#include <charconv>

#include "base/text/text.hpp"
#include "media/blocks/block_volume.hpp"
#include "runner/boot/block_drives.hpp"
#include "runner/boot/first_drive.hpp"
#include "runner/run_then.hpp"

namespace vft::runner {
namespace {

std::optional<int> number_between(std::string_view text, int least, int most) {
    int number = 0;
    const auto parsed = std::from_chars(text.data(), text.data() + text.size(), number);
    const bool good = parsed.ec == std::errc() && parsed.ptr == text.data() + text.size();
    return good && number >= least && number <= most ? std::optional(number) : std::nullopt;
}

class DriveMachine final : public TargetMachine {
public:
    DriveMachine(const Image& image, const SessionOptions& options)
        : options_(options),
          has_disks_(image.format == ImageFormat::disciple),
          machine_((has_disks_ ? machine::make_disciple : machine::make_microdrive)(options.for_machine())),
          first_drive_(*machine_, options),
          block_drives_(*machine_, image, options) {
        first_drive_.insert(media::open_medium(image.start));
        machine_->set_host({.open_file = [this](int handle) { return first_drive_.describe(handle); },
                            .note_write = [this](int drive) { block_drives_.note_write(drive); },
                            .save_blocks = [this] { block_drives_.save(); },
                            .flush =
                                [this] {
                                    run_then([this] { block_drives_.save(); },
                                             [this] { first_drive_.save_new_files(); });
                                }});
        machine_->start();
    }

    machine::Machine& machine() override { return *machine_; }
    void offer(Bytes source) override { first_drive_.offer(std::move(source)); }

    void follow(Inspector& inspector) override {
        first_drive_.follow(inspector);
        for (const std::string& request : options_.streams) open_stream(request);
        for (const std::string& request : options_.faults) inject(request);
    }

private:
    void open_stream(std::string_view request) {
        const std::size_t equals = request.find('=');
        const auto stream = number_between(request.substr(0, equals), 4, 15);
        if (!stream || equals == std::string_view::npos) {
            throw Error(
                ExitStatus::usage,
                fmt::format("'{}' is not a stream from 4 to 15 and a file to read, as in 4=i>source.f",
                            request));
        }
        const std::string_view channel = request.substr(equals + 1);
        first_drive_.open_stream(*stream, channel.substr(to_lower(channel).starts_with("i>") ? 2 : 0));
    }

    void inject(std::string_view request) {
        const std::string_view kind = request.substr(0, request.find('='));
        const std::string_view value = request.substr(std::min(kind.size() + 1, request.size()));
        const auto drive = number_between(value, 1, block_drives_.last());
        const auto block = number_between(
            value, 1,
            has_disks_ ? media::Disk::data_sectors : media::block_cartridges * media::blocks_per_cartridge);
        if (kind == "absent" && drive) return machine_->set_ejected(*drive, true);
        if (kind == "protected" && drive) return machine_->set_write_protected(*drive, true);
        if (kind == "full" && drive == 1) return first_drive_.keep_full();
        if (kind == "bad" && block) return damage_block(*block, machine::DriveMachine::Damage::bad);
        if (kind == "missing" && block) return damage_block(*block, machine::DriveMachine::Damage::missing);
        throw Error(ExitStatus::usage, fmt::format("'{}' is not a fault of this machine: use absent=DRIVE, "
                                                   "protected=DRIVE, full=1, bad=BLOCK or missing=BLOCK",
                                                   request));
    }

    void damage_block(int block, machine::DriveMachine::Damage damage) {
        if (has_disks_)
            return machine_->damage_sector(first_block_drive, media::disk_place_of_block(block).index(),
                                           damage);
        const int drive = first_block_drive + (block - 1) / media::blocks_per_cartridge;
        const auto* cartridge = static_cast<const media::Cartridge*>(machine_->medium(drive));
        if (cartridge == nullptr) return;
        for (const media::CartridgeSector& sector : cartridge->sectors()) {
            if (sector.record() == (block - 1) % media::blocks_per_cartridge)
                machine_->damage_sector(drive, sector.number(), damage);
        }
    }

    const SessionOptions& options_;
    bool has_disks_;
    std::unique_ptr<machine::DriveMachine> machine_;
    FirstDrive first_drive_;
    BlockDrives block_drives_;
};

}  // namespace

std::unique_ptr<TargetMachine> switch_on_with_drives(const Image& image, const SessionOptions& options) {
    return std::make_unique<DriveMachine>(image, options);
}

}  // namespace vft::runner
