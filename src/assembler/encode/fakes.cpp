// Instructions that the Z80 lacks, as the runs of real ones that sjasmplus gives them.
#include "assembler/encode/plan.hpp"

namespace vft::assembler {
namespace {

class Faker {
    using enum z80::Mnemonic;
    using enum z80::Operand;
    using Mnemonic = z80::Mnemonic;
    using Operand = z80::Operand;

public:
    Faker(std::vector<Step>& steps, const WrittenOperand& first, const WrittenOperand& second)
        : steps_(steps), first_(first), second_(second) {}

    bool run(Mnemonic mnemonic) {
        switch (mnemonic) {
            case ld: return is_pair(first_.kind) && is_pair(second_.kind) ? copy_pair() : move_word(nop);
            case ldi: return move_word(inc) || move_byte(inc);
            case ldd: return move_byte(dec);
            case sla:
                return first_.kind == hl && second_.kind == none ? put(add, hl, hl) : shift_pair(sla, rl);
            case rl:
            case sll: return shift_pair(mnemonic, rl);
            case rr:
            case sra:
            case srl: return shift_pair(mnemonic, rr);
            case add:
            case adc:
            case sbc: return on_de(mnemonic);
            case sub: return put(or_, a) && (first_.kind == hl ? put(sbc, hl, second_) : on_de(sbc));
            default: return false;
        }
    }

private:
    static bool is_plain_pair(Operand kind) { return kind == bc || kind == de || kind == hl; }
    static bool is_pair(Operand kind) { return is_plain_pair(kind) || kind == ix || kind == iy; }

    static Operand pointer_of(Operand memory) {
        switch (memory) {
            case at_bc: return bc;
            case at_de: return de;
            case at_hl: return hl;
            case ix_offset: return ix;
            case iy_offset: return iy;
            default: return none;
        }
    }

    bool put(Mnemonic mnemonic, const WrittenOperand& first, const WrittenOperand& second = none) {
        return add_step(steps_, mnemonic, {first, second});
    }

    bool copy_pair() {
        const Operand to = first_.kind;
        const Operand from = second_.kind;
        // No instruction can name halves of two of hl, ix and iy.
        if (to != from && to >= hl && from >= hl) return put(push, from) && put(pop, to);
        return put(ld, half_of(to, true), half_of(from, true)) &&
               put(ld, half_of(to, false), half_of(from, false));
    }

    // `advance` is inc to leave the pointer after the word, or nop to leave it as it was.
    bool move_word(Mnemonic advance) {
        const bool loads = is_plain_pair(first_.kind);
        const Operand pair = loads ? first_.kind : second_.kind;
        WrittenOperand memory = loads ? second_ : first_;
        const Operand pointer = pointer_of(memory.kind);
        if (!is_plain_pair(pair) || pointer < hl || pointer == pair) return false;
        const auto move_half = [&](bool high) {
            return loads ? put(ld, half_of(pair, high), memory) : put(ld, memory, half_of(pair, high));
        };
        move_half(false);
        if (advance == nop && pointer != hl) {
            memory.extra_offset = 1;
            return move_half(true);
        }
        return put(inc, pointer) && move_half(true) && put(advance == nop ? dec : inc, pointer);
    }

    bool move_byte(Mnemonic advance) {
        const Operand pointer = std::max(pointer_of(first_.kind), pointer_of(second_.kind));
        WrittenOperand source = second_;
        if (source.kind == at_word && !source.is_square) source.kind = word;
        return pointer != none && put(ld, first_, source) && put(advance, pointer);
    }

    bool shift_pair(Mnemonic start, Mnemonic carry_on) {
        const bool high_first = carry_on == rr;
        return is_plain_pair(first_.kind) && second_.kind == none &&
               put(start, half_of(first_.kind, high_first)) &&
               put(carry_on, half_of(first_.kind, !high_first));
    }

    bool on_de(Mnemonic mnemonic) {
        const Operand other = second_.kind == de ? hl : second_.kind == hl ? de : second_.kind;
        return first_.kind == de && (is_plain_pair(other) || other == sp) && put(ex, de, hl) &&
               put(mnemonic, hl, other) && put(ex, de, hl);
    }

    std::vector<Step>& steps_;
    const WrittenOperand& first_;
    const WrittenOperand& second_;
};

}  // namespace

bool add_fake(std::vector<Step>& steps, z80::Mnemonic mnemonic, const WrittenOperand& first,
              const WrittenOperand& second) {
    return Faker(steps, first, second).run(mnemonic);
}

}  // namespace vft::assembler
