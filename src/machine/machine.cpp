#include "machine/machine.hpp"

#include "machine/run_loop.hpp"

namespace vft::machine {

Machine::Machine(std::unique_ptr<Hardware> hardware)
    : HardwareAccess(*hardware),
      own_hardware_(std::move(hardware)),
      loop_(std::make_unique<RunLoop>(hardware_)) {}

Machine::~Machine() = default;

void Machine::adopt(std::unique_ptr<Firmware> firmware) {
    firmware_ = std::move(firmware);
    loop_->connect(*firmware_);
}

Stop Machine::run(std::uint64_t limit) { return loop_->run(limit); }
Stop Machine::step() { return loop_->step(); }

void Machine::set_breakpoint(std::uint16_t address, bool on) {
    std::uint8_t& trap = hardware_.bus.traps[address];
    trap = low_byte((trap & ~Bus::breakpoint) | (on ? Bus::breakpoint : 0));
}

void Machine::observe(Observer observer) { loop_->observe(std::move(observer)); }
void Machine::set_frame_interrupt(bool on) { loop_->set_frame_interrupt(on); }
media::Picture Machine::picture() const { return hardware_.picture(); }
Input& Machine::input() { return hardware_.input; }

}  // namespace vft::machine
