#include "machine/hardware/waits.hpp"

namespace vft::machine {

void Waits::set_timing(Timing timing, unsigned first_line) {
    timing_ = timing;
    first_line_ = first_line;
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

// The ULA takes the memory for six of every eight T-states of the paper, and the +3's for seven.
unsigned Waits::contention(std::uint64_t now) const {
    constexpr unsigned paper_lines = 192;
    constexpr unsigned paper_tstates = 128;
    const bool is_plus3 = timing_ == Timing::plus3;
    const unsigned line = timing_ == Timing::zx48 ? 224 : 228;
    const std::uint64_t since_first = now - frame_start_ - (first_line_ - (is_plus3 ? 2 : 1));
    if (since_first >= std::uint64_t{paper_lines} * line) return 0;
    const unsigned into_line = static_cast<unsigned>(since_first) % line;
    if (into_line >= paper_tstates) return 0;
    const unsigned phase = into_line % 8;
    if (is_plus3) return (9 - phase) % 8;
    return phase < 6 ? 6 - phase : 0;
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
