// The Z80 and Z80N, as a template over the machine around it. Each use compiles the whole core, so
// include this in few files. A Bus has:
//
//     uint8_t read(uint16_t)             code, stack, and bytes that are about to be changed
//     uint8_t load(uint16_t)             a byte that the program looks at
//     void write(uint16_t, uint8_t)
//     uint8_t in(uint16_t, uint64_t now), void out(uint16_t, uint8_t, uint64_t now)
//     bool allows_z80n(uint16_t pc)      if not, the opcode does nothing
//     void set_next_register(uint8_t, uint8_t, uint64_t now)
//     void return_from_interrupt()       RETI, which devices listen for
//     void reconsider_interrupts()       after EI, IM, RETI and RETN
//     void halt()                        must make stops() true
//     bool stops(uint16_t pc, uint64_t now)
//
// There `now` is the end of the cycle. For Clocks::with_waits it also has a member `waits`, which is asked at
// the start of each cycle how many T-states to add:
//
//     read(address, now), write(address, now), port(port, now), idle(address, tstates, now)
#pragma once

#include <utility>

#include "z80/cpu/extended.hpp"

namespace vft::z80 {

#define VFT_CASES_4(CASE, n) CASE(n) CASE(n + 1) CASE(n + 2) CASE(n + 3)
#define VFT_CASES_16(CASE, n) \
    VFT_CASES_4(CASE, n) VFT_CASES_4(CASE, n + 4) VFT_CASES_4(CASE, n + 8) VFT_CASES_4(CASE, n + 12)
#define VFT_CASES_64(CASE, n) \
    VFT_CASES_16(CASE, n) VFT_CASES_16(CASE, n + 16) VFT_CASES_16(CASE, n + 32) VFT_CASES_16(CASE, n + 48)
#define VFT_EVERY_OPCODE(CASE) \
    VFT_CASES_64(CASE, 0) VFT_CASES_64(CASE, 64) VFT_CASES_64(CASE, 128) VFT_CASES_64(CASE, 192)

// An opcode's bits are xxyyyzzz, and its templates are picked by those fields.
template <typename Bus, Clocks clocks = Clocks::nominal>
class Core : Extended<Bus, clocks> {
public:
    // Runs one instruction, and more until the bus stops it. Returns the new T-state count.
    [[gnu::noinline]] static std::uint64_t run(Registers& registers, Bus& bus, std::uint64_t tstates) {
        Core core(registers, bus, tstates);
        do {
            core.execute_next();
        } while (!bus.stops(core.pc_, core.tstates_));
        core.store();
        return core.tstates_;
    }

private:
    using Base = Extended<Bus, clocks>;
    using Base::a_, Base::f_, Base::bc_, Base::de_, Base::hl_, Base::sp_, Base::pc_, Base::rest_, Base::bus_;
    using Base::idle, Base::idle_after_fetch, Base::read, Base::load, Base::write, Base::fetch_byte,
        Base::fetch_word;
    using Base::word, Base::push, Base::pop, Base::jump;

    VFT_INLINE Core(Registers& registers, Bus& bus, std::uint64_t tstates) : Base(registers, bus, tstates) {}

    static constexpr bool involves_hl(unsigned opcode) {
        const unsigned y = opcode >> 3 & 7;
        const unsigned z = opcode & 7;
        const bool hl_is_y = y >= 4 && y <= 6;
        const bool hl_is_z = z >= 4 && z <= 6;
        switch (opcode >> 6) {
            case 0: return (z == 1 && y % 2 == 1) || (z >= 1 && z <= 3 && y / 2 == 2) || (hl_is_z && hl_is_y);
            case 1: return opcode != 0x76 && (hl_is_y || hl_is_z);
            case 2: return hl_is_z;
            default:
                return opcode == 0xCB || opcode == 0xE1 || opcode == 0xE3 || opcode == 0xE5 ||
                       opcode == 0xE9 || opcode == 0xF9;
        }
    }

    VFT_INLINE void execute_next() {
        unsigned opcode = this->fetch_opcode();
        for (;;) {
            switch (opcode) {
#define VFT_PLAIN(n)                               \
    case n:                                        \
        if constexpr (((n) | 0x20) == 0xFD) break; \
        return execute<n, false>(hl_);
                VFT_EVERY_OPCODE(VFT_PLAIN)
#undef VFT_PLAIN
            }
            std::uint16_t& index = opcode == 0xDD ? rest_.ix : rest_.iy;
            if ((bus_.read(pc_) | 0x20) == 0xFD) {
                // A prefix before a prefix is an instruction by itself, so that a run of them ends.
                this->interrupts_held_at_ = this->fetches_;
                return;
            }
            opcode = this->fetch_opcode();
            switch (opcode) {
#define VFT_INDEXED(n)                                                \
    case n:                                                           \
        if constexpr (involves_hl(n)) return execute<n, true>(index); \
        break;
                VFT_EVERY_OPCODE(VFT_INDEXED)
#undef VFT_INDEXED
            }
            // The prefix has no effect on this opcode, and hides nothing from SCF and CCF.
            this->flags_written_at_ += (opcode | 8) == 0x3F ? 1 : 0;
        }
    }

    // `hl` is HL, or the index register that stands for it.
    template <unsigned opcode, bool indexed>
    VFT_INLINE void execute(std::uint16_t& hl) {
        constexpr unsigned y = opcode >> 3 & 7;
        constexpr unsigned z = opcode & 7;
        if constexpr (opcode < 0x40) {
            execute_first_quarter<y, z, indexed>(hl);
        } else if constexpr (opcode == 0x76) {
            rest_.halted = true;
            bus_.halt();
        } else if constexpr (opcode >= 0xC0) {
            execute_last_quarter<y, z, indexed>(hl);
        } else if constexpr (opcode >= 0x80) {
            this->template accumulate<y>(operand<z, indexed>(hl));
        } else if constexpr (y == 6) {
            write(memory_operand<indexed>(hl), this->template get<z>(hl_));
        } else if constexpr (z == 6) {
            this->template put<y>(hl_, operand<z, indexed>(hl));
        } else {
            this->template put<y>(hl, operand<z, indexed>(hl));
        }
    }

    VFT_INLINE std::uint16_t displaced(std::uint16_t index) {
        return rest_.memptr = word(index + static_cast<std::int8_t>(fetch_byte()));
    }

    template <bool indexed>
    VFT_INLINE std::uint16_t memory_operand(std::uint16_t hl) {
        if constexpr (indexed) {
            hl = displaced(hl);
            idle(pc_ - 1U, 5);
        }
        return hl;
    }

    // Its fetch hides three of the five T-states that adding the displacement takes.
    VFT_INLINE std::uint8_t byte_after_displacement() {
        const std::uint8_t byte = fetch_byte();
        idle(pc_ - 1U, 2);
        return byte;
    }

    template <unsigned number, bool indexed>
    VFT_INLINE std::uint8_t operand(std::uint16_t& hl) {
        if constexpr (number == 6) {
            return load(memory_operand<indexed>(hl));
        } else {
            return this->template get<number>(hl);
        }
    }

    template <unsigned y, unsigned z, bool indexed>
    VFT_INLINE void execute_first_quarter(std::uint16_t& hl) {
        [[maybe_unused]] std::uint16_t& pair = this->template pair<y / 2>(hl);
        if constexpr (z == 0) {
            execute_relative<y>();
        } else if constexpr (z == 1 && y % 2 == 0) {
            pair = fetch_word();
        } else if constexpr (z == 1) {
            idle_after_fetch(7);
            rest_.memptr = word(hl + 1U);
            hl = this->add_words(hl, pair);
        } else if constexpr (z == 2) {
            execute_indirect<y>(hl);
        } else if constexpr (z == 3) {
            idle_after_fetch(2);
            pair = word(y % 2 == 0 ? pair + 1U : pair - 1U);
        } else if constexpr (z == 7) {
            this->template adjust_accumulator<y>();
        } else if constexpr (z == 6 && y == 6 && indexed) {
            const std::uint16_t address = displaced(hl);
            write(address, byte_after_displacement());
        } else if constexpr (z == 6 && y == 6) {
            write(hl, fetch_byte());
        } else if constexpr (z == 6) {
            this->template put<y>(hl, fetch_byte());
        } else if constexpr (y == 6) {
            const std::uint16_t address = memory_operand<indexed>(hl);
            const std::uint8_t value = read(address);
            idle(address, 1);
            write(address, counted<z>(value));
        } else {
            this->template put<y>(hl, counted<z>(this->template get<y>(hl)));
        }
    }

    template <unsigned z>
    VFT_INLINE std::uint8_t counted(std::uint8_t value) {
        if constexpr (z == 4) {
            return this->increment(value);
        } else {
            return this->decrement(value);
        }
    }

    // nop  ex af,af'  djnz  jr  jr cc
    template <unsigned y>
    VFT_INLINE void execute_relative() {
        if constexpr (y == 1) {
            const std::uint16_t other = std::exchange(rest_.af_alt, make_word(a_, f_));
            a_ = high_byte(other);
            f_ = low_byte(other);
        } else if constexpr (y >= 2) {
            bool taken = true;
            if constexpr (y == 2) {
                idle_after_fetch(1);
                bc_ -= 0x100;
                taken = bc_ >= 0x100;
            } else if constexpr (y >= 4) {
                taken = this->template holds<y - 4>();
            }
            const auto distance = static_cast<std::int8_t>(fetch_byte());
            if (taken) {
                idle(pc_ - 1U, 5);
                jump(pc_ + distance);
            }
        }
    }

    // A to and from (bc), (de) and (nn); HL to and from (nn)
    template <unsigned y>
    VFT_INLINE void execute_indirect(std::uint16_t& hl) {
        if constexpr (y == 4) {
            this->store_direct(hl);
        } else if constexpr (y == 5) {
            hl = this->load_direct();
        } else {
            const unsigned address = y < 2 ? +bc_ : y < 4 ? +de_ : +fetch_word();
            if constexpr (y % 2 == 0) {
                write(address, a_);
                rest_.memptr = make_word(a_, low_byte(address + 1));
            } else {
                a_ = load(address);
                rest_.memptr = word(address + 1);
            }
        }
    }

    template <unsigned y, unsigned z, bool indexed>
    VFT_INLINE void execute_last_quarter(std::uint16_t& hl) {
        if constexpr (z == 0) {
            idle_after_fetch(1);
            if (this->template holds<y>()) jump(pop());
        } else if constexpr (z == 1) {
            execute_pop_group<y>(hl);
        } else if constexpr (z == 2) {
            const std::uint16_t target = rest_.memptr = fetch_word();
            if (this->template holds<y>()) pc_ = target;
        } else if constexpr (z == 3) {
            execute_assorted<y, indexed>(hl);
        } else if constexpr (z == 4) {
            call_if(this->template holds<y>());
        } else if constexpr (z == 6) {
            this->template accumulate<y>(fetch_byte());
        } else if constexpr (z == 7) {
            idle_after_fetch(1);
            push(pc_);
            jump(y * 8);
        } else if constexpr (y == 1) {
            call_if(true);
        } else if constexpr (y == 5) {
            this->execute_extended();
        } else if constexpr (y == 6) {
            idle_after_fetch(1);
            push(make_word(a_, f_));
        } else if constexpr (y % 2 == 0) {
            idle_after_fetch(1);
            push(this->template pair<y / 2>(hl));
        }
    }

    VFT_INLINE void call_if(bool taken) {
        const std::uint16_t target = rest_.memptr = fetch_word();
        if (taken) {
            idle(pc_ - 1U, 1);
            push(pc_);
            pc_ = target;
        }
    }

    // pop  ret  exx  jp (hl)  ld sp,hl
    template <unsigned y>
    VFT_INLINE void execute_pop_group(std::uint16_t& hl) {
        if constexpr (y == 6) {
            const std::uint16_t value = pop();
            a_ = high_byte(value);
            f_ = low_byte(value);
        } else if constexpr (y % 2 == 0) {
            this->template pair<y / 2>(hl) = pop();
        } else if constexpr (y == 1) {
            jump(pop());
        } else if constexpr (y == 3) {
            swap(bc_, rest_.bc_alt);
            swap(de_, rest_.de_alt);
            swap(hl_, rest_.hl_alt);
        } else if constexpr (y == 5) {
            pc_ = hl;
        } else {
            idle_after_fetch(2);
            sp_ = hl;
        }
    }

    VFT_INLINE static void swap(std::uint16_t& left, std::uint16_t& right) {
        const std::uint16_t kept = left;
        left = right;
        right = kept;
    }

    // jp  CB  out (n),a  in a,(n)  ex (sp),hl  ex de,hl  di  ei
    template <unsigned y, bool indexed>
    VFT_INLINE void execute_assorted(std::uint16_t& hl) {
        if constexpr (y == 0) {
            jump(fetch_word());
        } else if constexpr (y == 1 && indexed) {
            const std::uint16_t address = displaced(hl);
            const unsigned opcode = byte_after_displacement();
            const std::uint8_t result = bits_in_memory(opcode, address);
            if (opcode >> 6 != 1) this->set_byte_register(opcode & 7, hl_, result);
        } else if constexpr (y == 1) {
            execute_bits(this->fetch_opcode());
        } else if constexpr (y == 2) {
            const unsigned port = fetch_byte();
            this->output(make_word(a_, port), a_);
            rest_.memptr = make_word(a_, low_byte(port + 1));
        } else if constexpr (y == 3) {
            const unsigned port = make_word(a_, fetch_byte());
            a_ = this->input(port);
            rest_.memptr = word(port + 1);
        } else if constexpr (y == 4) {
            const std::uint16_t value = pop();
            idle(sp_ - 1U, 1);
            push(hl);
            idle(sp_, 2);
            rest_.memptr = hl = value;
        } else if constexpr (y == 5) {
            swap(de_, hl_);
        } else {
            rest_.iff1 = rest_.iff2 = y == 7;
            if constexpr (y == 7) {
                this->interrupts_held_at_ = this->fetches_;
                bus_.reconsider_interrupts();
            }
        }
    }

    VFT_INLINE void execute_bits(unsigned opcode) {
        const unsigned number = opcode & 7;
        if (number == 6) {
            bits_in_memory(opcode, hl_);
        } else {
            const std::uint8_t value = this->byte_register(number, hl_);
            this->set_byte_register(number, hl_, this->bit_operation(opcode, value, value));
        }
    }

    VFT_INLINE std::uint8_t bits_in_memory(unsigned opcode, std::uint16_t address) {
        const bool testing = opcode >> 6 == 1;
        const std::uint8_t value = testing ? load(address) : read(address);
        idle(address, 1);
        const std::uint8_t result = this->bit_operation(opcode, value, rest_.memptr >> 8);
        if (!testing) write(address, result);
        return result;
    }
};

}  // namespace vft::z80
