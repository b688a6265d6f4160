#include "native/select/recipes.hpp"

namespace vft::native {
namespace {

using namespace mnemonics;

std::optional<Place> fixed_address(const Instruction& access) {
    if (access.op == Op::take_cell || access.op == Op::pass_cell)
        return Place{Operand::at_word, 2 * access.number, Place::transfer};
    if (!access.in.back().is_constant()) return std::nullopt;
    return Place{Operand::at_word, (access.in.back().number() + access.number) & 0xFFFF};
}

// A pair that steps through the bytes of a fetch or a store, and afterwards back if it is still needed.
class Pointer {
public:
    Pointer(Coder& coder, const Instruction& access, PairSet allowed, bool is_used_up)
        : coder_(coder),
          steps_back_(!is_used_up && coder.survives(access.in.back())),
          pair_(is_used_up ? coder.consume(access.in.back(), allowed)
                           : coder.read(access.in.back(), allowed)),
          start_(access.number) {}

    Pair pair() const { return pair_; }
    Place byte(int index) {
        coder_.emit(inc, pair_, {}, start_ + index - offset_);
        offset_ = start_ + index;
        return through(pair_);
    }
    void finish() { coder_.emit(dec, pair_, {}, steps_back_ ? offset_ : 0); }

private:
    Coder& coder_;
    bool steps_back_;
    Pair pair_;
    int start_;
    int offset_ = 0;
};

void fetch_to_a(Coder& coder, const Instruction& fetch) {
    if (const std::optional<Place> address = fixed_address(fetch)) {
        coder.free_a();
        coder.load(accumulator, *address);
    } else {
        Pointer pointer(coder, fetch, any_pair, false);
        coder.free_a();
        coder.load(accumulator, pointer.byte(0));
        pointer.finish();
    }
    coder.define_in_a(fetch.out[0]);
}

void fetch_beside_hl(Coder& coder, const Instruction& fetch) {
    Pointer pointer(coder, fetch, only(hl), false);
    const Pair pair = coder.scratch(all_but(hl));
    coder.load(low_of(pair), pointer.byte(0));
    if (!coder.is_byte(fetch.out[0])) coder.load(high_of(pair), pointer.byte(1));
    pointer.finish();
    coder.define(fetch.out[0], pair);
}

void fetch_over_hl(Coder& coder, const Instruction& fetch) {
    Pointer pointer(coder, fetch, only(hl), true);
    if (coder.is_byte(fetch.out[0])) {
        coder.load(Operand::l, pointer.byte(0));
    } else {
        coder.free_a();
        coder.load(accumulator, pointer.byte(0));
        coder.load(Operand::h, pointer.byte(1));
        coder.load(Operand::l, accumulator);
    }
    coder.define(fetch.out[0], hl);
}

void store_through_hl(Coder& coder, const Instruction& store) {
    const bool is_cell = store.op == Op::store;
    const Halves value =
        is_cell ? coder.halves(store.in[0], all_but(hl)) : Halves{coder.low_byte(store.in[0], all_but(hl))};
    Pointer pointer(coder, store, only(hl), false);
    coder.load(pointer.byte(0), value.low);
    if (is_cell) coder.load(pointer.byte(1), value.high);
    pointer.finish();
}

void store_through_a(Coder& coder, const Instruction& store) {
    if (store.in[0] == store.in[1]) return coder.fail();
    Pointer pointer(coder, store, all_but(hl), false);
    if (store.op == Op::store) {
        const Halves value = coder.halves_for_a(store.in[0]);
        coder.load(accumulator, value.low);
        coder.load(pointer.byte(0), accumulator);
        coder.load(accumulator, value.high);
        coder.load(pointer.byte(1), accumulator);
    } else {
        coder.peek_in_a(store.in[0]);
        coder.load(pointer.byte(0), accumulator);
    }
    pointer.finish();
}

}  // namespace

void code_fetch(Coder& coder, const Instruction& instruction) {
    const std::optional<Place> address = fixed_address(instruction);
    if (coder.is_byte(instruction.out[0]) && coder.choose(2) == 0) return fetch_to_a(coder, instruction);
    if (!address)
        return coder.choose(2) == 0 ? fetch_beside_hl(coder, instruction) : fetch_over_hl(coder, instruction);
    const Pair pair = coder.destination();
    coder.load(pair, *address);
    coder.define(instruction.out[0], pair);
}

void code_store(Coder& coder, const Instruction& instruction) {
    const std::optional<Place> address = fixed_address(instruction);
    if (!address)
        return coder.choose(2) == 0 ? store_through_hl(coder, instruction)
                                    : store_through_a(coder, instruction);
    if (instruction.op != Op::store_byte) return coder.load(*address, coder.read(instruction.in[0]));
    coder.peek_in_a(instruction.in[0]);
    coder.load(*address, accumulator);
}

}  // namespace vft::native
