// The instructions after ED: Zilog's, and those of the Next's Z80N.
#pragma once

#include "z80/cpu/datapath.hpp"

namespace vft::z80 {

template <typename Bus, Clocks clocks>
class Extended : protected Datapath<Bus, clocks> {
protected:
    using Base = Datapath<Bus, clocks>;
    using Base::a_, Base::f_, Base::bc_, Base::de_, Base::hl_, Base::sp_, Base::pc_, Base::rest_, Base::bus_;
    using Base::Base;
    using Base::idle, Base::idle_after_fetch, Base::read_cycle;
    using Base::read, Base::write, Base::input, Base::output, Base::fetch_byte, Base::fetch_word;
    using Base::word, Base::carry, Base::set_flags, Base::set_high, Base::set_low;

    VFT_INLINE void execute_extended() {
        const unsigned opcode = this->fetch_opcode();
        if (opcode >> 6 == 1) {
            execute_miscellany(opcode >> 3 & 7, opcode & 7);
        } else if ((opcode & 0xE4) == 0xA0) {
            execute_block(opcode);
        } else if (is_z80n(opcode) && bus_.allows_z80n(word(pc_ - 2U))) {
            execute_z80n(opcode);
        }
    }

private:
    VFT_INLINE static bool is_z80n(unsigned opcode) {
        switch (opcode >> 4) {
            case 0x2: return opcode == 0x23 || opcode == 0x24 || (opcode >= 0x27 && opcode <= 0x2C);
            case 0x3: return opcode <= 0x36;
            case 0x8: return opcode == 0x8A;
            case 0x9: return opcode <= 0x95 || opcode == 0x98;
            case 0xA: return opcode == 0xA4 || opcode == 0xA5 || opcode == 0xAC;
            case 0xB: return opcode == 0xB4 || opcode == 0xB7 || opcode == 0xBC;
            default: return false;
        }
    }

    VFT_INLINE std::uint16_t pair_value(unsigned number) const {
        return word(number == 0 ? +bc_ : number == 1 ? +de_ : number == 2 ? +hl_ : +sp_);
    }

    VFT_INLINE void set_pair(unsigned number, std::uint16_t value) {
        bc_ = word(number == 0 ? +value : +bc_);
        de_ = word(number == 1 ? +value : +de_);
        hl_ = word(number == 2 ? +value : +hl_);
        sp_ = word(number == 3 ? +value : +sp_);
    }

    VFT_INLINE void execute_miscellany(unsigned y, unsigned z) {
        switch (z) {
            case 0: {  // in r,(c)
                rest_.memptr = word(bc_ + 1U);
                const std::uint8_t value = input(bc_);
                set_flags(logic_flags[value] | carry());
                this->set_byte_register(y, hl_, value);
                break;
            }
            case 1:  // out (c),r
                rest_.memptr = word(bc_ + 1U);
                output(bc_, y == 6 ? 0 : this->byte_register(y, hl_));
                break;
            case 2:  // sbc hl,rr and adc hl,rr
                idle_after_fetch(7);
                rest_.memptr = word(hl_ + 1U);
                hl_ = this->carry_words(hl_, pair_value(y / 2), y % 2 == 0);
                break;
            case 3:
                if (y % 2 == 0) {
                    this->store_direct(pair_value(y / 2));
                } else {
                    set_pair(y / 2, this->load_direct());
                }
                break;
            case 4: a_ = this->subtract(0, a_, 0); break;
            case 5:  // retn and reti
                rest_.iff1 = rest_.iff2;
                this->jump(this->pop());
                if (y == 1) bus_.return_from_interrupt();
                bus_.reconsider_interrupts();
                break;
            case 6:
                rest_.im = low_byte(y % 4 == 0 ? 0 : y % 4 - 1);
                bus_.reconsider_interrupts();
                break;
            default:
                if (y < 4) move_special(y);
                if (y == 4 || y == 5) rotate_digits(y == 5);
        }
    }

    // ld i,a  ld r,a  ld a,i  ld a,r
    VFT_INLINE void move_special(unsigned which) {
        idle_after_fetch(1);
        if (which == 0) {
            rest_.i = a_;
        } else if (which == 1) {
            rest_.r = a_;
            this->fetches_ = a_;
            this->flags_written_at_ = this->interrupts_held_at_ = a_ - 1U;
        } else {
            a_ = which == 2 ? rest_.i : this->refresh();
            set_flags(this->sign_and_zero(a_) | (rest_.iff2 ? flag::parity : 0) | carry());
        }
    }

    VFT_INLINE void rotate_digits(bool left) {
        const unsigned value = read(hl_);
        idle(hl_, 4);
        write(hl_, left ? value << 4 | (a_ & 15U) : a_ << 4 | value >> 4);
        a_ = low_byte((a_ & 0xF0U) | (left ? value >> 4 : value & 15));
        set_flags(logic_flags[a_] | carry());
        rest_.memptr = word(hl_ + 1U);
    }

    // ldi cpi ini outi, with bit 3 for downward and bit 4 for repeating
    VFT_INLINE void execute_block(unsigned opcode) {
        const unsigned step = (opcode & 8) != 0 ? 0xFFFF : 1;
        const bool repeating = (opcode & 16) != 0;
        if ((opcode & 3) == 0) {
            const unsigned value = read(hl_);
            write(de_, value);
            hl_ = word(hl_ + step);
            finish_copy(value, step, repeating);
        } else if ((opcode & 3) == 1) {
            compare_block(step, repeating);
        } else {
            transfer_block((opcode & 1) != 0, step, repeating);
        }
    }

    VFT_INLINE static unsigned block_leak(unsigned sum) {
        return (sum & flag::bit3) | (sum << 4 & flag::bit5);
    }

    VFT_INLINE void repeat(unsigned last_address) {
        idle(last_address, 5);
        pc_ -= 2;
        rest_.memptr = word(pc_ + 1U);
        f_ = low_byte((f_ & ~copied_bits) | (pc_ >> 8 & copied_bits));
    }

    VFT_INLINE void finish_copy(unsigned value, unsigned step, bool repeating) {
        idle(de_, 2);
        --bc_;
        set_flags((f_ & (flag::sign | flag::zero | flag::carry)) | block_leak(value + a_) |
                  (bc_ != 0 ? flag::parity : 0));
        if (repeating && bc_ != 0) repeat(de_);
        de_ = word(de_ + step);
    }

    VFT_INLINE void compare_block(unsigned step, bool repeating) {
        const unsigned value = read(hl_);
        const std::uint8_t rest = low_byte(a_ - value);
        const unsigned half = (a_ ^ value ^ rest) & flag::half;
        idle(hl_, 5);
        rest_.memptr = word(rest_.memptr + step);
        --bc_;
        set_flags((logic_flags[rest] & (flag::sign | flag::zero)) | half | block_leak(rest - (half >> 4)) |
                  (bc_ != 0 ? flag::parity : 0) | flag::subtract | carry());
        if (repeating && bc_ != 0 && rest != 0) repeat(hl_);
        hl_ = word(hl_ + step);
    }

    VFT_INLINE void transfer_block(bool outward, unsigned step, bool repeating) {
        idle_after_fetch(1);
        const unsigned value = outward ? read(hl_) : input(bc_);
        const unsigned port = outward ? word(bc_ - 0x100U) : +bc_;
        if (outward) {
            output(port, value);
        } else {
            write(hl_, value);
        }
        bc_ -= 0x100;
        hl_ = word(hl_ + step);
        rest_.memptr = word(port + step);

        const std::uint8_t b = high_byte(bc_);
        const unsigned sum = value + low_byte(outward ? +hl_ : bc_ + step);
        unsigned half = sum > 0xFF ? flag::half : 0;
        unsigned parity_of = (sum & 7) ^ b;
        if (repeating && b != 0) {
            // The repeat sends B through the adder once more.
            const unsigned again = sum <= 0xFF ? b : value >= 0x80 ? b - 1U : b + 1U;
            half = (again ^ b) & flag::half;
            parity_of ^= again & 7;
        }
        set_flags(this->sign_and_zero(b) | half | (logic_flags[parity_of] & flag::parity) |
                  (value >> 6 & flag::subtract) | sum >> 8);
        if (repeating && b != 0) repeat(outward ? +bc_ : hl_ - step);
    }

    VFT_INLINE void execute_z80n(unsigned opcode) {
        const unsigned places = bc_ >> 8 & 31;
        const unsigned de = de_;
        switch (opcode) {
            case 0x23: a_ = low_byte(a_ << 4 | a_ >> 4); break;  // swapnib
            case 0x24: a_ = mirrored(a_); break;
            case 0x27: set_flags(logic_flags[a_ & fetch_byte()] | flag::half); break;        // test n
            case 0x28: de_ = word(de << places); break;                                      // bsla
            case 0x29: de_ = word(static_cast<std::int16_t>(de) >> places); break;           // bsra
            case 0x2A: de_ = word(de >> places); break;                                      // bsrl
            case 0x2B: de_ = word(~((de ^ 0xFFFF) >> places)); break;                        // bsrf
            case 0x2C: de_ = word(de << (places & 15) | de >> (16 - (places & 15))); break;  // brlc
            case 0x30: de_ = word((de >> 8) * (de & 0xFF)); break;                           // mul
            case 0x31:
            case 0x32:
            case 0x33:  // add rr,a
                set_pair(0x33 - opcode, word(pair_value(0x33 - opcode) + a_));
                f_ &= ~flag::carry;
                break;
            case 0x34:
            case 0x35:
            case 0x36:  // add rr,nn
                set_pair(0x36 - opcode, word(pair_value(0x36 - opcode) + fetch_word()));
                idle(pc_ - 1U, 2);
                break;
            case 0x8A:  // push nn, which like nextreg reads on past its own bytes
                for (int half = 0; half < 2; ++half) write(--sp_, fetch_byte());
                read_cycle(pc_);
                break;
            case 0x90:  // outinb
                idle_after_fetch(1);
                output(bc_, read(hl_++));
                break;
            case 0x91:
            case 0x92: {  // nextreg
                const std::uint8_t number = fetch_byte();
                const std::uint8_t value = opcode == 0x91 ? fetch_byte() : +a_;
                read_cycle(pc_);
                read_cycle(pc_);
                bus_.set_next_register(number, value, this->tstates_);
                break;
            }
            case 0x93: hl_ = pixel_below(hl_); break;
            case 0x94:  // pixelad
                hl_ = word(0x4000 | (de >> 3 & 0x1800) | (de & 0x700) | (de >> 6 & 0xE0) | (de >> 3 & 31));
                break;
            case 0x95: a_ = low_byte(0x80U >> (de & 7)); break;  // setae
            case 0x98:                                           // jp (c)
                idle_after_fetch(1);
                pc_ = word((pc_ & 0xC000U) | input(bc_) << 6);
                break;
            case 0xA5:  // ldws
                write(de, read(hl_));
                set_low(hl_, low_byte(hl_ + 1U));
                set_high(de_, this->increment(high_byte(de)));
                break;
            default: copy_unless_a(opcode);
        }
    }

    // ldix lddx ldirx lddrx ldpirx
    VFT_INLINE void copy_unless_a(unsigned opcode) {
        const bool pattern = opcode == 0xB7;
        const unsigned value = read(pattern ? (hl_ & 0xFFF8U) | (de_ & 7U) : +hl_);
        if (value != a_) {
            write(de_, value);
        } else {
            read_cycle(de_);
        }
        if (!pattern) hl_ = word((opcode & 8) != 0 ? hl_ - 1U : hl_ + 1U);
        finish_copy(value, 1, opcode >= 0xB0);
    }

    VFT_INLINE static std::uint8_t mirrored(unsigned value) {
        value = (value & 0x0F) << 4 | value >> 4;
        value = (value & 0x33) << 2 | (value >> 2 & 0x33);
        return low_byte((value & 0x55) << 1 | (value >> 1 & 0x55));
    }

    VFT_INLINE static std::uint16_t pixel_below(unsigned address) {
        if ((address & 0x700) != 0x700) return word(address + 0x100);
        if ((address & 0xE0) != 0xE0) return word((address & 0xF8FF) + 0x20);
        // The third of the screen has two bits, and carries nothing out of them.
        return word((address & 0xE01F) | ((address + 0x800) & 0x1800));
    }
};

}  // namespace vft::z80
