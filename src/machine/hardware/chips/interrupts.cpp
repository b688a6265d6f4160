#include "machine/hardware/chips/interrupts.hpp"

#include <bit>

#include "base/bytes.hpp"
#include "machine/hardware/next_registers.hpp"

namespace vft::machine {
namespace {

constexpr int dot_of_line_interrupt = 256;  // on the line before
constexpr std::uint8_t hardware_mode = 0x01;

// Several registers have the line interrupt in bit 1 and the frame interrupt in bit 0.
unsigned video_sources(unsigned bits) {
    return ((bits & 2) != 0 ? +Interrupts::line : 0) | ((bits & 1) != 0 ? +Interrupts::frame : 0);
}

unsigned video_source_bits(unsigned sources) {
    return ((sources & Interrupts::line) != 0 ? 2 : 0) | ((sources & Interrupts::frame) != 0 ? 1 : 0);
}

}  // namespace

void Interrupts::raise(unsigned sources, Tick now) {
    if (sources == 0) return;
    status_ |= sources;
    if ((control_ & hardware_mode) != 0) {
        requests_ |= sources & ~in_service_;
        // So that BASIC lives on, the frame interrupt still pulses outside IM 2.
        if ((sources & frame) == 0 || cpu_mode_ == 2) return;
    }
    const std::uint64_t tstates = clock_.tstates_at(now);
    if (is_pulsing(tstates)) return;
    pulse_end_ = tstates + beam_.timing().pulse;
    pulse_acknowledged_ = false;
}

Tick Interrupts::next_line_interrupt(Tick now) const {
    if (!line_enabled_) return never;
    const int line_before = (line_ == 0 ? beam_.timing().lines : line_) - 1;
    return beam_.next_within(line_before, dot_of_line_interrupt, dot_of_line_interrupt, Beam::next_dot(now));
}

bool Interrupts::is_held() const {
    return requests_ != 0 && cpu_mode_ == 2 && std::countr_zero(requests_) < std::countr_zero(in_service_);
}

std::uint8_t Interrupts::acknowledge() {
    pulse_acknowledged_ = true;
    if (!is_held()) return 0xFF;
    const int rank = std::countr_zero(requests_);
    requests_ &= ~(1U << rank);
    in_service_ |= 1U << rank;
    return low_byte((control_ & 0xE0) | rank << 1);
}

void Interrupts::end_service() {
    if (cpu_mode_ == 2) in_service_ &= in_service_ - 1;
}

void Interrupts::write_register(std::uint8_t number, std::uint8_t value, Tick now) {
    switch (number) {
        case reg::interrupts_raised: return raise(video_sources(value >> 6) | ctc_sources(value & 15), now);
        case reg::line_interrupt_control:
            frame_enabled_ = (value & 4) == 0;
            line_enabled_ = (value & 2) != 0;
            line_ = make_word(value & 1, low_byte(line_));
            return;
        case reg::line_interrupt_low: line_ = make_word(high_byte(line_), value); return;
        case reg::interrupt_control:
            control_ = value;
            if ((control_ & hardware_mode) == 0) requests_ = in_service_ = 0;
            return;
        case reg::video_interrupts:
            frame_enabled_ = (value & 1) != 0;
            line_enabled_ = (value & 2) != 0;
            other_bits_ = value & 0x80;
            return;
        case reg::video_interrupt_status: status_ &= ~video_sources(value); return;
        case reg::ctc_interrupt_status: status_ &= ~ctc_sources(value); return;
        case reg::dma_video_interrupts:
            dma_sources_ = (dma_sources_ & ~(line | frame)) | video_sources(value);
            dma_on_nmi_ = value & 0x80;
            return;
        case reg::dma_ctc_interrupts:
            dma_sources_ = (dma_sources_ & (line | frame)) | ctc_sources(value);
            return;
        default: return;
    }
}

std::uint8_t Interrupts::read_register(std::uint8_t number, Tick now) const {
    const unsigned status = status_ | requests_ | in_service_;
    switch (number) {
        case reg::interrupts_raised:
            return low_byte(video_source_bits(status) << 6 | (status >> first_ctc & 15));
        case reg::line_interrupt_control:
            return low_byte((is_pulsing(clock_.tstates_at(now)) ? 0x80 : 0) | (frame_enabled_ ? 0 : 4) |
                            (line_enabled_ ? 2 : 0) | high_byte(line_));
        case reg::line_interrupt_low: return low_byte(line_);
        case reg::interrupt_control: return low_byte(control_ | cpu_mode_ << 1);
        case reg::video_interrupts:
            return low_byte(other_bits_ | (line_enabled_ ? 2 : 0) | (frame_enabled_ ? 1 : 0));
        case reg::video_interrupt_status: return low_byte(video_source_bits(status));
        case reg::ctc_interrupt_status: return low_byte(status >> first_ctc);
        case reg::dma_video_interrupts: return low_byte(dma_on_nmi_ | video_source_bits(dma_sources_));
        case reg::dma_ctc_interrupts: return low_byte(dma_sources_ >> first_ctc);
        default: return 0;
    }
}

}  // namespace vft::machine
