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
void Machine::count_waits(bool on) { hardware_.bus.waits.counted = on; }
bool Machine::counts_waits() const { return hardware_.bus.waits.counted; }
void Machine::bear_endless_halt() { loop_->bear_endless_halt(); }
void Machine::on_frame(std::function<void()> callback) { loop_->on_frame(std::move(callback)); }
void Machine::pause() { loop_->pause(); }
std::uint64_t Machine::idle_tstates() const { return loop_->idle_tstates(); }
std::uint64_t Machine::idle_until() const { return loop_->idle_until(); }

void Machine::set_drawing(Drawing drawing) { hardware_.set_drawing(drawing); }
const media::Picture* Machine::last_frame() const { return hardware_.screen().last_frame(); }

media::Picture Machine::picture() const {
    const Screen& screen = hardware_.screen();
    const StopReason reason = loop_->last_stop();
    const bool is_cut_off = reason == StopReason::limit;
    const bool effect_goes_on = is_cut_off || reason == StopReason::waits_for_key ||
                                (hardware_.interrupts.is_line_enabled() && hardware_.cpu.iff1);
    const bool is_beams = (effect_goes_on && screen.shows_raster_effect()) ||
                          (is_cut_off && screen.drawing() == Drawing::every_frame);
    return is_beams && screen.last_frame() != nullptr ? *screen.last_frame() : hardware_.standing_picture();
}

void Machine::record_sound() { hardware_.sound().start_recording(); }
std::vector<StereoSample> Machine::take_sound() { return hardware_.sound().take_samples(); }
void Machine::on_notice(Notices::Sink sink) { hardware_.notices.redirect(std::move(sink)); }
Input& Machine::input() { return hardware_.input; }

}  // namespace vft::machine
