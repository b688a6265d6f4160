#include "native/registers/coder.hpp"

#include <algorithm>
#include <bit>

namespace vft::native {

using namespace mnemonics;

std::optional<Pair> Registers::pair_of(Value value) const {
    for (const Pair one : pairs) {
        if (!value.is_constant() && pair[one].variable == value.id()) return one;
    }
    return std::nullopt;
}

Registers Registers::only_of(const LiveSet& live) const {
    Registers kept = *this;
    for (Holding& holding : kept.pair) {
        if (!live.has(holding.variable)) holding = {};
    }
    if (!live.has(a.variable)) kept.a = {};
    return kept;
}

int Choices::choose(int ways) {
    if (ways == 1) return 0;
    if (place_ == trail_.size()) trail_.push_back({0, ways});
    return trail_[place_++].taken;
}

bool Choices::advance() {
    place_ = 0;
    while (!trail_.empty() && ++trail_.back().taken == trail_.back().ways) trail_.pop_back();
    return !trail_.empty();
}

Coder::Coder(const Setting& setting, Registers registers, const LiveSet& live_after, const Values& results,
             int size_weight, Choices& choices, Listing& out)
    : setting_(setting),
      registers_(registers),
      live_after_(live_after),
      results_(results),
      size_weight_(size_weight),
      choices_(choices),
      out_(out) {}

bool Coder::is_byte(Value value) const {
    return value.is_constant() ? value.number() <= 0xFF : setting_.variables.is_byte[value.id()];
}

bool Coder::survives(Value value) const {
    return !value.is_constant() && live_after_.has(value.id()) && std::ranges::count(results_, value) == 0;
}

void Coder::emit(Mnemonic mnemonic, Place first, Place second, int times) {
    for (int count = 0; count < times && !has_failed_; ++count) {
        const z80::Instruction& encoding = out_.emplace_back(Code{mnemonic, first, second}).encoding();
        cost_ += encoding.taken.tstates * (is_skippable_ ? 1 : 4) + encoding.length * size_weight_;
    }
}

void Coder::load(Place to, Place from) {
    if (to != from) emit(ld, to, from);
}

void Coder::skip_if(Operand condition) {
    emit(jp, condition, label_place(skip_label));
    is_skippable_ = true;
}

void Coder::end_skip() {
    out_.push_back({nop, label_place(skip_label)});
    is_skippable_ = false;
}

Pair Coder::choose_pair(PairSet among) {
    if (among == 0) fail();
    if (has_failed_) return hl;
    for (int skipped = choose(std::popcount(among)); skipped > 0; --skipped) among &= among - 1;
    return static_cast<Pair>(std::countr_zero(among));
}

PairSet Coder::empty_pairs() const {
    PairSet empty = 0;
    for (const Pair pair : pairs) empty |= registers_.pair[pair].is_empty() ? only(pair) : 0;
    return empty & ~locked_;
}

Pair Coder::choose_unlocked(PairSet allowed) {
    const PairSet empty = allowed & empty_pairs();
    return choose_pair(empty != 0 ? empty : allowed & ~locked_);
}

Place Coder::slot_byte(int variable, int offset) const {
    const auto in_frame = setting_.variables.frame_offsets.find(variable);
    if (in_frame != setting_.variables.frame_offsets.end())
        return {Operand::ix_offset, in_frame->second + offset};
    return {Operand::at_word, offset, Place::slot, variable};
}

void Coder::save(Pair pair) {
    Holding& holding = registers_.pair[pair];
    if (!std::exchange(holding.is_unsaved, false)) return;
    const Place slot = slot_byte(holding.variable, 0);
    if (slot.kind == Operand::at_word) return load(slot, pair);
    load(slot, low_of(pair));
    if (!is_byte(Value::named(holding.variable))) load(slot_byte(holding.variable, 1), high_of(pair));
}

// From a constant, from A or from memory.
void Coder::fill_pair(Pair pair, Value value) {
    if (value.is_constant()) return load(pair, word_constant(value.number()));
    if (registers_.a.variable == value.id()) return load(low_of(pair), accumulator);
    const Place slot = slot_byte(value.id(), 0);
    if (slot.kind == Operand::at_word) return load(pair, slot);
    load(low_of(pair), slot);
    if (!is_byte(value)) load(high_of(pair), slot_byte(value.id(), 1));
}

void Coder::copy_pair(Pair to, Pair from, bool whole) {
    load(low_of(to), low_of(from));
    if (whole) load(high_of(to), high_of(from));
}

void Coder::exchange() {
    emit(ex, de, hl);
    std::swap(registers_.pair[hl], registers_.pair[de]);
}

// The pair's variable goes elsewhere, and the pair still holds its bytes.
void Coder::release(Pair pair) {
    const PairSet empty = empty_pairs() & ~only(pair);
    Holding& holding = registers_.pair[pair];
    if (empty != 0 && choose(2) == 0) {
        const Pair refuge = choose_pair(empty);
        copy_pair(refuge, pair, !is_byte(Value::named(holding.variable)));
        registers_.pair[refuge] = {holding.variable, holding.is_unsaved};
    } else {
        save(pair);
    }
    holding = {};
}

// The same for a pair whose bytes do not matter.
void Coder::vacate(Pair pair) {
    if (registers_.pair[pair].is_empty()) return;
    const Pair twin = pair == hl ? de : hl;
    const bool can_exchange = pair != bc && (locked_ & only(twin)) == 0;
    if (can_exchange && choose(2) == 0) {
        if (!registers_.pair[twin].is_empty()) release(twin);
        return exchange();
    }
    const PairSet locked = std::exchange(locked_, locked_ | (can_exchange ? only(twin) : 0));
    release(pair);
    locked_ = locked;
}

// Gives a locked pair that holds the value, or for a byte its low half.
Pair Coder::bring(Value value, PairSet allowed) {
    const std::optional<Pair> home = registers_.pair_of(value);
    if (home && (allowed & only(*home)) != 0) {
        locked_ |= only(*home);
        return *home;
    }
    const Pair pair = home ? choose_pair(allowed & ~locked_) : choose_unlocked(allowed);
    const bool can_move = home && (locked_ & only(*home)) == 0;
    if (can_move && pair != bc && home != bc) {
        exchange();
    } else if (home) {
        const PairSet locked = std::exchange(locked_, locked_ | only(*home));
        vacate(pair);
        locked_ = locked;
        copy_pair(pair, *home, !is_byte(value));
        if (can_move)
            registers_.pair[pair] = {value.id(), std::exchange(registers_.pair[*home], {}).is_unsaved};
    } else {
        vacate(pair);
        fill_pair(pair, value);
        if (!value.is_constant())
            registers_.pair[pair] =
                registers_.a.variable == value.id() ? std::exchange(registers_.a, {}) : Holding{value.id()};
    }
    locked_ |= only(pair);
    return pair;
}

void Coder::extend(Value value, Pair pair) {
    Holding& holding = registers_.pair[pair];
    if (value.is_constant() || !is_byte(value) || holding.is_extended) return;
    load(high_of(pair), byte_constant(0));
    holding.is_extended = !holding.is_empty();
}

Pair Coder::read(Value value, PairSet allowed) {
    const Pair pair = bring(value, allowed);
    extend(value, pair);
    return pair;
}

Pair Coder::consume(Value value, PairSet allowed) {
    const std::optional<Pair> home = registers_.pair_of(value);
    const bool is_shared = home && (locked_ & only(*home)) != 0;
    if (home && (is_shared || (survives(value) && choose(2) == 0))) {
        locked_ |= only(*home);
        const Pair pair = scratch(allowed);
        copy_pair(pair, *home, !is_byte(value));
        extend(value, pair);
        return pair;
    }
    const Pair pair = read(value, allowed);
    if (survives(value)) release(pair);
    registers_.pair[pair] = {};
    return pair;
}

Halves Coder::halves(Value value, PairSet allowed) {
    if (value.is_constant()) return {byte_constant(value.number()), byte_constant(value.number() >> 8)};
    const Pair pair = bring(value, allowed);
    return {low_of(pair), is_byte(value) ? byte_constant(0) : high_of(pair)};
}

Halves Coder::halves_for_a(Value value) {
    const bool is_in_memory =
        !value.is_constant() && !registers_.pair_of(value) && registers_.a.variable != value.id();
    const Halves found =
        is_in_memory && choose(2) == 0
            ? Halves{slot_byte(value.id(), 0), is_byte(value) ? byte_constant(0) : slot_byte(value.id(), 1)}
            : halves(value);
    free_a();
    return found;
}

Place Coder::low_byte(Value value, PairSet allowed) {
    return !value.is_constant() && registers_.a.variable == value.id() ? accumulator
                                                                       : halves(value, allowed).low;
}

Pair Coder::destination(PairSet allowed) {
    PairSet free = 0;
    for (const Pair pair : pairs) {
        const Holding& holding = registers_.pair[pair];
        if (holding.is_empty() || !survives(Value::named(holding.variable))) free |= only(pair);
    }
    const bool takes_free = (free & allowed) != 0;
    const Pair pair = choose_pair(takes_free ? free & allowed : allowed);
    if (!takes_free && (locked_ & only(pair)) != 0) release(pair);
    if (!takes_free) vacate(pair);
    registers_.pair[pair] = {};
    locked_ |= only(pair);
    return pair;
}

Pair Coder::scratch(PairSet allowed) {
    const Pair pair = choose_unlocked(allowed);
    vacate(pair);
    locked_ |= only(pair);
    return pair;
}

// A still holds the byte afterwards.
void Coder::evict_a() {
    const Holding holding = std::exchange(registers_.a, {});
    if ((any_pair & ~locked_) != 0 && choose(2) == 0) {
        const Pair pair = choose_unlocked(any_pair);
        save(pair);
        load(low_of(pair), accumulator);
        registers_.pair[pair] = holding;
    } else if (holding.is_unsaved) {
        load(slot_byte(holding.variable, 0), accumulator);
    }
}

void Coder::free_a() {
    if (!registers_.a.is_empty()) evict_a();
}

void Coder::peek_in_a(Value value) {
    if (value.is_constant() || registers_.a.variable != value.id())
        load(accumulator, halves_for_a(value).low);
}

void Coder::consume_in_a(Value value) {
    peek_in_a(value);
    if (survives(value)) free_a();
    registers_.a = {};
}

void Coder::define(Value result, Pair pair) {
    if (const std::optional<Pair> old = registers_.pair_of(result)) registers_.pair[*old] = {};
    if (registers_.a.variable == result.id()) registers_.a = {};
    registers_.pair[pair] = {result.id(), true};
}

void Coder::define_in_a(Value result) {
    if (const std::optional<Pair> old = registers_.pair_of(result)) registers_.pair[*old] = {};
    registers_.a = {result.id(), true};
}

void Coder::finish(bool empties_a) {
    registers_ = registers_.only_of(live_after_);
    locked_ = 0;
    if (empties_a) free_a();
}

}  // namespace vft::native
