// What slows the CPU on a real machine: the ULA's contention at 3.5 MHz, and the Next's wait states at
// 28 MHz. Each function of a bus cycle gives the T-states that are added to it, if it begins at `now`.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>

#include "machine/hardware/timing/beam.hpp"

namespace vft::machine {

class Waits {
public:
    using Timing = machine::Timing::Kind;

    // As a 48K, until told otherwise.
    Waits() { set_timing(Timing::zx48, 14336); }

    // `first_line` is the T-states at 3.5 MHz from the frame interrupt to the paper's first line.
    void set_timing(Timing timing, unsigned first_line);
    // `speed` is 0 to 3, for 3.5 to 28 MHz.
    void set_speed(unsigned speed, bool contention_on);
    void begin_frame(std::uint64_t interrupt_at) { delays_begin_ = interrupt_at + first_delay_; }
    // `page` is the MMU's. Reads are overlaid if Layer 2 or the DivMMC answers them instead.
    void map(int slot, int page, bool reads_are_overlaid);

    [[gnu::always_inline]] unsigned read(std::uint16_t address, std::uint64_t now) const {
        const Slot slot = slots_[address >> 13];
        return slot == contended ? contention(now) : unsigned{slot};
    }
    [[gnu::always_inline]] unsigned write(std::uint16_t address, std::uint64_t now) const {
        return is_contended(address) ? contention(now) : 0;
    }
    // T-states inside the CPU, during which an address lingers on the bus.
    [[gnu::always_inline]] unsigned idle(std::uint16_t address, unsigned tstates, std::uint64_t now) const {
        return is_contended(address) ? contention_while_idle(tstates, now) : 0;
    }
    unsigned port(std::uint16_t port, std::uint64_t now) const;
    // Which of a port cycle's four T-states the ULA may hold up.
    std::array<bool, 4> port_stalls(std::uint16_t port) const;

    // For the cycles that the core does not make. These are 0 unless waits are counted.
    unsigned interrupt(std::uint64_t now, std::uint16_t sp, std::optional<std::uint16_t> vector) const;
    unsigned after_read(std::uint16_t address) const {
        return counted && slots_[address >> 13] == slow ? 1 : 0;
    }

    bool counted = false;
    bool has_ula_plus = false;  // whose two ports are held up like the ULA's

private:
    enum Slot : std::uint8_t { prompt = 0, slow = 1, contended = 2 };  // the first two are T-states
    struct Mapping {
        int page;
        bool reads_are_overlaid = false;
    };

    bool is_contended(std::uint16_t address) const { return slots_[address >> 13] == contended; }
    bool ula_contends() const { return speed_ == 0 && contention_on_ && timing_ != Timing::pentagon; }
    bool ula_shares(int page) const;
    Slot sort_of(std::size_t slot) const;
    void sort_slots();
    [[gnu::always_inline]] unsigned contention(std::uint64_t now) const {
        const std::uint64_t index = now - delays_begin_;
        return index < delays_.size() ? delays_[index] : 0;
    }
    unsigned contention_while_idle(unsigned tstates, std::uint64_t now) const;

    std::array<Slot, 8> slots_{};
    std::array<Mapping, 8> mappings_ = {{{255}, {255}, {10}, {11}, {4}, {5}, {0}, {1}}};
    Timing timing_ = Timing::zx48;
    unsigned speed_ = 0;
    bool contention_on_ = true;
    std::span<const std::uint8_t> delays_;  // for each T-state of the paper's lines
    unsigned first_delay_ = 0;              // from the frame interrupt
    std::uint64_t delays_begin_ = 0;
};

}  // namespace vft::machine
