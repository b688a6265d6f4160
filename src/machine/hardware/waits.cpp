#include "machine/hardware/waits.hpp"

#include <algorithm>
#include <vector>

namespace vft::machine {
namespace {

std::vector<std::uint8_t> paper_delays(std::size_t line_tstates, const std::array<std::uint8_t, 8>& pattern) {
    constexpr std::size_t lines_of_paper = 192;
    constexpr std::size_t tstates_of_paper = 128;
    std::vector<std::uint8_t> delays(lines_of_paper * line_tstates);
    for (std::size_t line = 0; line < delays.size(); line += line_tstates) {
        for (std::size_t tstate = 0; tstate < tstates_of_paper; tstate += pattern.size())
            std::ranges::copy(pattern, &delays[line + tstate]);
    }
    return delays;
}

// The ULA takes the memory for six of every eight T-states of the paper, and the +3's for seven.
std::span<const std::uint8_t> delays_of(Waits::Timing timing) {
    constexpr std::array<std::uint8_t, 8> sinclair = {6, 5, 4, 3, 2, 1, 0, 0};
    static const std::vector zx48 = paper_delays(224, sinclair);
    static const std::vector zx128 = paper_delays(228, sinclair);
    static const std::vector plus3 = paper_delays(228, {1, 0, 7, 6, 5, 4, 3, 2});
    return timing == Waits::Timing::zx48 ? zx48 : timing == Waits::Timing::zx128 ? zx128 : plus3;
}

}  // namespace

void Waits::set_timing(Timing timing, unsigned first_line) {
    const std::uint64_t frame_start = delays_begin_ - first_delay_;
    timing_ = timing;
    delays_ = delays_of(timing);
    first_delay_ = first_line - (timing == Timing::plus3 ? 2 : 1);
    begin_frame(frame_start);
    sort_slots();
}

void Waits::set_speed(unsigned speed, bool contention_on) {
    speed_ = speed;
    contention_on_ = contention_on;
    sort_slots();
}

void Waits::map(int slot, int page, bool reads_are_overlaid) {
    mappings_[slot] = {page, reads_are_overlaid};
    slots_[slot] = sort_of(slot);
}

void Waits::sort_slots() {
    for (std::size_t slot = 0; slot < slots_.size(); ++slot) slots_[slot] = sort_of(slot);
}

bool Waits::ula_shares(int page) const {
    const int bank = page / 2;
    if (timing_ == Timing::zx48) return bank == 5;
    return bank < 8 && (timing_ == Timing::zx128 ? bank % 2 == 1 : bank >= 4);
}

Waits::Slot Waits::sort_of(std::size_t slot) const {
    constexpr int page_in_fpga = 14;
    constexpr int first_missing_page = 224;  // in the first two slots these show the ROM
    const auto [page, reads_are_overlaid] = mappings_[slot];
    if (speed_ < 3) return ula_contends() && ula_shares(page) ? contended : prompt;
    const bool avoids_sram = page == page_in_fpga || (page >= first_missing_page && slot >= 2);
    return avoids_sram && !reads_are_overlaid ? prompt : slow;
}

unsigned Waits::contention_while_idle(unsigned tstates, std::uint64_t now) const {
    if (timing_ == Timing::plus3) return 0;
    unsigned added = 0;
    for (unsigned done = 0; done < tstates; ++done) added += contention(now + done + added);
    return added;
}

std::array<bool, 4> Waits::port_stalls(std::uint16_t port) const {
    if (!ula_contends() || timing_ == Timing::plus3) return {};
    const bool is_ulas = port % 2 == 0 || (has_ula_plus && (port == 0xBF3B || port == 0xFF3B)) ||
                         (timing_ == Timing::zx128 && (port & 0x8003) == 0x0001);
    const bool is_like_memory = is_contended(port);
    if (is_ulas) return {is_like_memory, true, false, false};
    return {is_like_memory, is_like_memory, is_like_memory, is_like_memory};
}

unsigned Waits::port(std::uint16_t port, std::uint64_t now) const {
    unsigned added = 0;
    for (const bool stalls : port_stalls(port)) {
        if (stalls) added += contention(now + added);
        ++now;
    }
    return added;
}

// Seven T-states to acknowledge it, then the push of PC, and in IM 2 the reading of the vector.
unsigned Waits::interrupt(std::uint64_t now, std::uint16_t sp, std::optional<std::uint16_t> vector) const {
    if (!counted) return 0;
    unsigned added = write(static_cast<std::uint16_t>(sp - 1), now + 7);
    added += write(static_cast<std::uint16_t>(sp - 2), now + 10 + added);
    if (!vector) return added;
    added += read(*vector, now + 13 + added);
    return added + read(static_cast<std::uint16_t>(*vector + 1), now + 16 + added);
}

}  // namespace vft::machine
