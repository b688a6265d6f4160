// The Z80's arithmetic, with every flag as the NMOS chip leaves it.
#pragma once

#include <array>
#include <bit>

#include "z80/cpu/registers.hpp"

// The core is fast because all of it is one function, whose state the compiler keeps in registers.
#define VFT_INLINE [[gnu::always_inline]] inline

namespace vft::z80 {

inline constexpr unsigned copied_bits = flag::bit3 | flag::bit5;

// Sign, zero, parity and the two copied bits of each byte.
inline constexpr auto logic_flags = [] {
    std::array<std::uint8_t, 256> table{};
    for (unsigned value = 0; value < 256; ++value) {
        table[value] = low_byte((value & (flag::sign | copied_bits)) | (value == 0 ? flag::zero : 0) |
                                (std::popcount(value) % 2 == 0 ? flag::parity : 0));
    }
    return table;
}();

class Alu {
protected:
    static constexpr unsigned sign_zero_parity = flag::sign | flag::zero | flag::parity;

    VFT_INLINE static unsigned sign_and_zero(std::uint8_t value) {
        return logic_flags[value] & ~flag::parity;
    }
    VFT_INLINE unsigned carry() const { return f_ & flag::carry; }

    VFT_INLINE void set_flags(unsigned flags) {
        f_ = low_byte(flags);
        flags_written_at_ = fetches_;
    }

    VFT_INLINE std::uint8_t add(unsigned value, unsigned carry_in) {
        const unsigned sum = a_ + value + carry_in;
        const unsigned overflow = (a_ ^ sum) & (value ^ sum) & 0x80;
        set_flags(sign_and_zero(low_byte(sum)) | ((a_ ^ value ^ sum) & flag::half) | overflow >> 5 |
                  sum >> 8);
        return low_byte(sum);
    }

    VFT_INLINE std::uint8_t subtract(unsigned from, unsigned value, unsigned borrow) {
        const unsigned rest = from - value - borrow;
        const unsigned overflow = (from ^ value) & (from ^ rest) & 0x80;
        set_flags(sign_and_zero(low_byte(rest)) | ((from ^ value ^ rest) & flag::half) | overflow >> 5 |
                  flag::subtract | (rest >> 8 & flag::carry));
        return low_byte(rest);
    }

    // add adc sub sbc and xor or cp
    template <unsigned operation>
    VFT_INLINE void accumulate(std::uint8_t value) {
        if constexpr (operation < 2) {
            a_ = add(value, operation == 1 ? carry() : 0);
        } else if constexpr (operation < 4) {
            a_ = subtract(a_, value, operation == 3 ? carry() : 0);
        } else if constexpr (operation < 7) {
            a_ = low_byte(operation == 4 ? a_ & value : operation == 5 ? a_ ^ value : a_ | value);
            set_flags(logic_flags[a_] | (operation == 4 ? flag::half : 0));
        } else {
            subtract(a_, value, 0);
            f_ = low_byte((f_ & ~copied_bits) | (value & copied_bits));
        }
    }

    VFT_INLINE std::uint8_t increment(std::uint8_t value) {
        const std::uint8_t next = low_byte(value + 1U);
        set_flags(carry() | sign_and_zero(next) | ((value ^ next) & flag::half) |
                  (next == 0x80 ? flag::parity : 0));
        return next;
    }

    VFT_INLINE std::uint8_t decrement(std::uint8_t value) {
        const std::uint8_t next = low_byte(value - 1U);
        set_flags(carry() | sign_and_zero(next) | ((value ^ next) & flag::half) |
                  (next == 0x7F ? flag::parity : 0) | flag::subtract);
        return next;
    }

    VFT_INLINE std::uint16_t add_words(unsigned left, unsigned right) {
        const unsigned sum = left + right;
        set_flags((f_ & sign_zero_parity) | (sum >> 8 & copied_bits) |
                  ((left ^ right ^ sum) >> 8 & flag::half) | sum >> 16);
        return static_cast<std::uint16_t>(sum);
    }

    VFT_INLINE std::uint16_t carry_words(unsigned left, unsigned right, bool subtracting) {
        const unsigned result = subtracting ? left - right - carry() : left + right + carry();
        const unsigned carries = left ^ right ^ result;
        const auto word = static_cast<std::uint16_t>(result);
        set_flags((word >> 8 & (flag::sign | copied_bits)) | (word == 0 ? flag::zero : 0) |
                  (carries >> 8 & flag::half) | ((carries >> 13 ^ carries >> 14) & flag::parity) |
                  (subtracting ? flag::subtract : 0) | (carries >> 16 & flag::carry));
        return word;
    }

    // rlc rrc rl rr sla sra sll srl: the result, with the carry in bit 8.
    VFT_INLINE unsigned shifted(unsigned kind, unsigned value) const {
        const unsigned right = value >> 1 | (value & 1) << 8;
        switch (kind) {
            case 0: return value << 1 | value >> 7;
            case 1: return right | (value & 1) << 7;
            case 2: return value << 1 | carry();
            case 3: return right | carry() << 7;
            case 4: return value << 1;
            case 5: return right | (value & 0x80);
            case 6: return value << 1 | 1;
            default: return right;
        }
    }

    // What an opcode after CB makes of its operand. BIT copies two flags from `leaked`.
    VFT_INLINE std::uint8_t bit_operation(unsigned opcode, std::uint8_t value, unsigned leaked) {
        const unsigned number = opcode >> 3 & 7;
        if (opcode < 0x40) {
            const unsigned result = shifted(number, value);
            set_flags(logic_flags[low_byte(result)] | result >> 8);
            return low_byte(result);
        }
        const unsigned mask = 1U << number;
        if (opcode >= 0x80) return low_byte(opcode >= 0xC0 ? value | mask : value & ~mask);
        set_flags((logic_flags[value & mask] & ~copied_bits) | (leaked & copied_bits) | flag::half | carry());
        return value;
    }

    // rlca rrca rla rra daa cpl scf ccf
    template <unsigned operation>
    VFT_INLINE void adjust_accumulator() {
        if constexpr (operation < 4) {
            const unsigned result = shifted(operation, a_);
            a_ = low_byte(result);
            set_flags((f_ & sign_zero_parity) | (a_ & copied_bits) | result >> 8);
        } else if constexpr (operation == 4) {
            decimal_adjust();
        } else if constexpr (operation == 5) {
            a_ = low_byte(~a_);
            set_flags((f_ & ~copied_bits) | (a_ & copied_bits) | flag::half | flag::subtract);
        } else {
            const unsigned leaked = flags_written_at_ + 1 == fetches_ ? a_ : a_ | f_;
            const unsigned carries = operation == 7 && carry() != 0 ? flag::half : flag::carry;
            set_flags((f_ & sign_zero_parity) | (leaked & copied_bits) | carries);
        }
    }

    VFT_INLINE void decimal_adjust() {
        const bool tens = carry() != 0 || a_ > 0x99;
        const unsigned correction = (tens ? 0x60 : 0) | ((f_ & flag::half) != 0 || (a_ & 15) > 9 ? 6 : 0);
        const std::uint8_t result = low_byte((f_ & flag::subtract) != 0 ? a_ - correction : a_ + correction);
        set_flags(logic_flags[result] | ((a_ ^ result) & flag::half) | (f_ & flag::subtract) |
                  (tens ? 1 : 0));
        a_ = result;
    }

    // nz z nc c po pe p m
    template <unsigned condition>
    VFT_INLINE bool holds() const {
        constexpr unsigned tested =
            std::array{flag::zero, flag::carry, flag::parity, flag::sign}[condition / 2];
        return ((f_ & tested) != 0) == (condition % 2 == 1);
    }

    std::uint8_t a_ = 0;
    std::uint8_t f_ = 0;
    // Opcode fetches feed R, and date the last write of the flags at no cost to other instructions.
    std::uint32_t fetches_ = 0;
    std::uint32_t flags_written_at_ = 0;
};

}  // namespace vft::z80
