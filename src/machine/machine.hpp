// A simulated Spectrum, as seen by whatever drives it: hardware, and firmware that answers the program's
// calls. The files in models/ make one.
#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <memory>

#include "machine/firmware/firmware.hpp"
#include "machine/hardware/access.hpp"
#include "machine/hardware/input.hpp"
#include "machine/hardware/notices.hpp"
#include "machine/hardware/sound/samples.hpp"
#include "machine/hardware/video/drawing.hpp"
#include "machine/options.hpp"
#include "machine/stop.hpp"
#include "media/pictures/picture.hpp"

namespace vft::machine {

inline constexpr std::uint64_t no_limit = std::numeric_limits<std::uint64_t>::max();

// Sees each instruction after it has run, and each IM 2 interrupt as one of 19 T-states. Time in which the
// DMA had the bus is added to the instruction that waited for it.
using Observer = std::function<void(std::uint16_t address, unsigned tstates, const z80::Registers& after)>;

class RunLoop;

class Machine : public HardwareAccess {
public:
    virtual ~Machine();

    // Runs until tstates() reaches `limit`, or something else stops it. A breakpoint at which the machine
    // has just stopped is passed. After a fault or a return to BASIC it gives the same Stop again.
    Stop run(std::uint64_t limit = no_limit);
    // One instruction, with the firmware call that it makes, if any. Ignores breakpoints.
    Stop step();
    // Breakpoints are by address, whatever page is mapped there, and cost nothing.
    void set_breakpoint(std::uint16_t address, bool on = true);
    // An empty function removes the observer.
    void observe(Observer observer);
    // With this off no interrupt is taken, but a HALT still ends at the next frame.
    void set_frame_interrupt(bool on);
    // As Options::waits, from now on.
    void count_waits(bool on);
    bool counts_waits() const;
    // With this, a HALT with interrupts off is no fault, and the devices run on.
    void bear_endless_halt();

    // Called between two instructions after each frame, before its interrupt is taken.
    void on_frame(std::function<void()> callback);
    // From that callback: makes run() return as at its limit.
    void pause();
    // The T-states spent in HALT, or skipped while the program only waited for a key; and when that last was.
    std::uint64_t idle_tstates() const;
    std::uint64_t idle_until() const;

    void set_drawing(Drawing drawing);
    // The last whole frame as the beam drew it, or null if it was not drawn.
    const media::Picture* last_frame() const;
    // What someone at the screen would see: that frame if the program is still making it, and otherwise what
    // memory, the registers and the copper show as they stand.
    media::Picture picture() const;

    void record_sound();
    // What has been recorded since the last call.
    std::vector<StereoSample> take_sound();

    // Notices of what is not simulated go to standard error, or here.
    void on_notice(Notices::Sink sink);

    Input& input();
    Firmware& firmware() { return *firmware_; }
    const Firmware& firmware() const { return *firmware_; }
    HostFiles& files() { return firmware_->files(); }

protected:
    explicit Machine(std::unique_ptr<Hardware> hardware);

    // A model calls this once.
    template <typename Kind>
    Kind& install(std::unique_ptr<Kind> firmware) {
        Kind& installed = *firmware;
        adopt(std::move(firmware));
        return installed;
    }
    RunLoop& loop() { return *loop_; }

private:
    void adopt(std::unique_ptr<Firmware> firmware);

    std::unique_ptr<Hardware> own_hardware_;
    std::unique_ptr<RunLoop> loop_;
    std::unique_ptr<Firmware> firmware_;
};

}  // namespace vft::machine
