// What interrupts the CPU. In pulse mode, which a 48K has too, any source pulls the line for a moment. In the
// Next's hardware mode a request is held until it is served, and has a rank and a vector of its own.
#pragma once

#include "machine/hardware/timing/beam.hpp"

namespace vft::machine {

class Interrupts {
public:
    // A set of sources has a bit for each, and the lowest ranks highest.
    enum Source : unsigned { line = 1U << 0, frame = 1U << 11 };
    static constexpr unsigned ctc_sources(unsigned channels) { return channels << first_ctc; }

    Interrupts(const Clock& clock, const Beam& beam, const std::uint8_t& cpu_mode)
        : clock_(clock), beam_(beam), cpu_mode_(cpu_mode) {}

    void raise(unsigned sources, Tick now);
    // For a source that is not enabled.
    void set_status(unsigned sources) { status_ |= sources; }

    // The frame interrupt's one switch, which port $FF has too.
    bool is_frame_enabled() const { return frame_enabled_; }
    void enable_frame(bool on) { frame_enabled_ = on; }
    bool is_line_enabled() const { return line_enabled_; }
    Tick next_line_interrupt(Tick now) const;

    // Whether the CPU's line is pulled.
    bool is_requested(std::uint64_t tstates) const { return tstates < pulse_end_ || is_held(); }
    bool is_pulsing(std::uint64_t tstates) const { return tstates < pulse_end_; }
    // Whether a request waits only for the CPU to allow it.
    bool has_held_request() const { return requests_ != 0; }
    // Gives the low byte of the vector.
    std::uint8_t acknowledge();
    void end_service();
    // Firmware that takes no time here would outlast the pulse, and must not be interrupted by it again.
    void end_acknowledged_pulse() {
        if (pulse_acknowledged_) pulse_end_ = 0;
    }
    bool suspends_dma() const { return ((requests_ | in_service_) & dma_sources_) != 0; }

    void write_register(std::uint8_t number, std::uint8_t value, Tick now);
    std::uint8_t read_register(std::uint8_t number, Tick now) const;

private:
    static constexpr int first_ctc = 3;

    bool is_held() const;

    const Clock& clock_;
    const Beam& beam_;
    const std::uint8_t& cpu_mode_;

    bool frame_enabled_ = true;
    bool line_enabled_ = false;
    int line_ = 0;
    std::uint8_t control_ = 0;        // register $C0
    std::uint8_t other_bits_ = 0x80;  // of register $C4

    std::uint64_t pulse_end_ = 0;  // in T-states
    bool pulse_acknowledged_ = false;
    unsigned status_ = 0;
    unsigned requests_ = 0;
    unsigned in_service_ = 0;
    unsigned dma_sources_ = 0;
    std::uint8_t dma_on_nmi_ = 0;
};

}  // namespace vft::machine
