// The core's working registers, and its way to memory. T-states are counted a machine cycle at a time.
#pragma once

#include "z80/cpu/alu.hpp"

namespace vft::z80 {

enum class Clocks { nominal, with_waits };

template <typename Bus, Clocks clocks>
class Datapath : protected Alu {
protected:
    VFT_INLINE Datapath(Registers& registers, Bus& bus, std::uint64_t tstates)
        : rest_(registers),
          bus_(bus),
          tstates_(tstates),
          bc_(registers.bc),
          de_(registers.de),
          hl_(registers.hl),
          sp_(registers.sp),
          pc_(registers.pc) {
        a_ = registers.a;
        f_ = registers.f;
        fetches_ = registers.r;
        flags_written_at_ = registers.wrote_flags ? fetches_ : fetches_ - 1;
        interrupts_held_at_ = fetches_;
    }

    VFT_INLINE void store() {
        rest_.a = a_;
        rest_.f = f_;
        rest_.bc = bc_;
        rest_.de = de_;
        rest_.hl = hl_;
        rest_.sp = sp_;
        rest_.pc = pc_;
        rest_.r = refresh();
        rest_.wrote_flags = flags_written_at_ == fetches_;
        rest_.after_ei = interrupts_held_at_ == fetches_;
    }

    VFT_INLINE static std::uint16_t word(unsigned value) { return static_cast<std::uint16_t>(value); }
    VFT_INLINE static void set_high(std::uint16_t& pair, unsigned value) {
        pair = word((pair & 0xFF) | value << 8);
    }
    VFT_INLINE static void set_low(std::uint16_t& pair, unsigned value) {
        pair = word((pair & 0xFF00) | value);
    }

    VFT_INLINE std::uint8_t refresh() const { return low_byte((rest_.r & 0x80) | (fetches_ & 0x7F)); }

    // T-states inside the CPU, with the last address still on the bus.
    VFT_INLINE void idle([[maybe_unused]] unsigned address, unsigned tstates) {
        if constexpr (has_waits) tstates_ += bus_.waits.idle(word(address), tstates, tstates_);
        tstates_ += tstates;
    }

    // After an opcode's fetch, that address is the refresh's.
    VFT_INLINE void idle_after_fetch(unsigned tstates) { idle(make_word(rest_.i, refresh()), tstates); }

    VFT_INLINE void read_cycle([[maybe_unused]] unsigned address, unsigned tstates = 3) {
        if constexpr (has_waits) tstates_ += bus_.waits.read(word(address), tstates_);
        tstates_ += tstates;
    }

    VFT_INLINE void port_cycle([[maybe_unused]] unsigned port) {
        if constexpr (has_waits) tstates_ += bus_.waits.port(word(port), tstates_);
        tstates_ += 4;
    }

    VFT_INLINE std::uint8_t fetch_opcode() {
        ++fetches_;
        read_cycle(pc_, 4);
        return bus_.read(pc_++);
    }

    VFT_INLINE std::uint8_t read(unsigned address) {
        read_cycle(address);
        return bus_.read(word(address));
    }

    VFT_INLINE std::uint8_t load(unsigned address) {
        read_cycle(address);
        return bus_.load(word(address));
    }

    VFT_INLINE void write(unsigned address, unsigned value) {
        if constexpr (has_waits) tstates_ += bus_.waits.write(word(address), tstates_);
        tstates_ += 3;
        bus_.write(word(address), low_byte(value));
    }

    VFT_INLINE std::uint16_t read_word(unsigned address) {
        const unsigned low = read(address);
        return word(low | read(address + 1) << 8);
    }

    VFT_INLINE std::uint8_t fetch_byte() { return read(pc_++); }

    VFT_INLINE std::uint16_t fetch_word() {
        pc_ += 2;
        return read_word(pc_ - 2U);
    }

    // ld rr,(nn) and ld (nn),rr
    VFT_INLINE std::uint16_t load_direct() {
        const unsigned address = fetch_word();
        rest_.memptr = word(address + 1);
        return read_word(address);
    }

    VFT_INLINE void store_direct(unsigned value) {
        const unsigned address = fetch_word();
        rest_.memptr = word(address + 1);
        write(address, value);
        write(address + 1, value >> 8);
    }

    VFT_INLINE void push(unsigned value) {
        write(--sp_, value >> 8);
        write(--sp_, value);
    }

    VFT_INLINE std::uint16_t pop() {
        sp_ += 2;
        return read_word(sp_ - 2U);
    }

    VFT_INLINE void jump(unsigned address) { rest_.memptr = pc_ = word(address); }

    VFT_INLINE std::uint8_t input(unsigned port) {
        port_cycle(port);
        return bus_.in(word(port), tstates_);
    }

    VFT_INLINE void output(unsigned port, unsigned value) {
        port_cycle(port);
        bus_.out(word(port), low_byte(value), tstates_);
    }

    // b c d e h l - a, with `hl` standing for HL or an index register.
    VFT_INLINE std::uint8_t byte_register(unsigned number, std::uint16_t hl) const {
        if (number == 7) return a_;
        const unsigned pair = number < 2 ? +bc_ : number < 4 ? +de_ : +hl;
        return low_byte(number % 2 == 0 ? pair >> 8 : pair);
    }

    VFT_INLINE void set_byte_register(unsigned number, std::uint16_t& hl, std::uint8_t value) {
        switch (number) {
            case 0: set_high(bc_, value); break;
            case 1: set_low(bc_, value); break;
            case 2: set_high(de_, value); break;
            case 3: set_low(de_, value); break;
            case 4: set_high(hl, value); break;
            case 5: set_low(hl, value); break;
            case 7: a_ = value; break;
            default: break;
        }
    }

    // The same for a number that is known at compile time, which spares the compiler much work.
    template <unsigned number>
    VFT_INLINE std::uint8_t get(std::uint16_t& hl) {
        if constexpr (number == 7) {
            return a_;
        } else {
            return low_byte(pair<number / 2>(hl) >> (number % 2 == 0 ? 8 : 0));
        }
    }

    template <unsigned number>
    VFT_INLINE void put(std::uint16_t& hl, std::uint8_t value) {
        if constexpr (number == 7) {
            a_ = value;
        } else if constexpr (number % 2 == 0) {
            set_high(pair<number / 2>(hl), value);
        } else {
            set_low(pair<number / 2>(hl), value);
        }
    }

    // bc de hl sp
    template <unsigned number>
    VFT_INLINE std::uint16_t& pair(std::uint16_t& hl) {
        if constexpr (number == 0) return bc_;
        if constexpr (number == 1) return de_;
        if constexpr (number == 2) return hl;
        return sp_;
    }

    static constexpr bool has_waits = clocks == Clocks::with_waits;

    Registers& rest_;  // those used too seldom to be worth a copy
    Bus& bus_;
    std::uint64_t tstates_;
    std::uint16_t bc_, de_, hl_, sp_, pc_;
    std::uint32_t interrupts_held_at_;
};

}  // namespace vft::z80
