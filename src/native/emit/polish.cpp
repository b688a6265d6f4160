#include <algorithm>
#include <map>
#include <set>

#include "native/emit/layout.hpp"

namespace vft::native {
namespace {

using namespace mnemonics;

constexpr float least_busy_frequency = 1.5;

bool is_local_jump(Code& code) { return code.mnemonic == jp && code.target().symbol == Place::label; }
bool is_conditional(const Code& code) { return code.second.kind != Operand::none; }
bool is_byte_register(Place place) { return place.kind >= Operand::a && place.kind <= Operand::l; }

bool sets_zero_flag_by_a(const Code& code) {
    if (code.mnemonic == and_ || code.mnemonic == or_ || code.mnemonic == xor_ || code.mnemonic == sub)
        return true;
    return code.first == accumulator &&
           (code.mnemonic == add || code.mnemonic == inc || code.mnemonic == dec || code.mnemonic == srl);
}

bool cancel(const Code& first, const Code& second) {
    if (first.mnemonic == ex) return second.is(ex, first.first, first.second);
    const bool steps_pair =
        (first.mnemonic == inc || first.mnemonic == dec) && !is_byte_register(first.first);
    return steps_pair && second.is(first.mnemonic == inc ? dec : inc, first.first);
}

// Looks at the end of the listing, to which `code` is about to be added. A is dead after a jump.
void drop_needless_test(Listing& kept, const Code& code) {
    const bool tests_zero = code.mnemonic == jp && (code.first == Operand::z || code.first == Operand::nz);
    if (!tests_zero || kept.size() < 3 || !kept.back().is(or_, accumulator)) return;
    const Code& before = kept.end()[-2];
    const Code& earlier = kept.end()[-3];
    const bool copies_a = before.mnemonic == ld && before.second == accumulator;
    if (sets_zero_flag_by_a(copies_a ? earlier : before)) {
        kept.pop_back();
    } else if (before.mnemonic == ld && before.first == accumulator && is_byte_register(before.second) &&
               (earlier.is(inc, before.second) || earlier.is(dec, before.second))) {
        kept.resize(kept.size() - 2);
    }
}

void drop_needless_code(Listing& listing) {
    std::set<int> targets;
    for (Code& code : listing) {
        if (is_local_jump(code)) targets.insert(code.target().id);
    }
    Listing kept;
    for (const Code& code : listing) {
        if (code.is_label() && !targets.contains(code.first.id)) continue;
        if (!kept.empty() && cancel(kept.back(), code)) {
            kept.pop_back();
            continue;
        }
        const bool loads_back = !kept.empty() && code.mnemonic == ld &&
                                kept.back().is(ld, code.second, code.first) &&
                                (code.second.symbol == Place::slot ||
                                 (is_byte_register(code.first) && is_byte_register(code.second)));
        if (loads_back) continue;
        drop_needless_test(kept, code);
        kept.push_back(code);
    }
    listing = std::move(kept);
}

// A jump to a jump that is bound to be taken goes straight on, and a jump to a return returns.
void thread_local_jumps(Listing& listing) {
    std::map<int, std::size_t> places;
    for (std::size_t index = listing.size(), place = index; index-- > 0;) {
        if (listing[index].is_label()) {
            places[listing[index].first.id] = place;
        } else {
            place = index;
        }
    }
    for (Code& code : listing) {
        if (!is_local_jump(code) || places.at(code.target().id) == listing.size()) continue;
        Code next = listing[places.at(code.target().id)];
        if (is_local_jump(next) &&
            (!is_conditional(next) || (is_conditional(code) && next.first == code.first))) {
            code.target() = next.target();
        } else if (next.is(ret)) {
            code = {ret, is_conditional(code) ? code.first : Place{}, {}, code.origin};
        }
    }
}

// JR is shorter, and slower only where it is mostly taken.
void shorten_jumps(Listing& listing) {
    std::map<int, int> labels;
    std::vector<int> addresses;
    int address = 0;
    for (const Code& code : listing) {
        if (code.is_label()) labels[code.first.id] = address;
        addresses.push_back(address);
        address += code.length();
    }
    for (std::size_t index = 0; index < listing.size(); ++index) {
        Code& code = listing[index];
        if (!is_local_jump(code) || code.frequency >= least_busy_frequency) continue;
        const int distance = labels.at(code.target().id) - (addresses[index] + 2);
        const bool has_short_form =
            !is_conditional(code) || code.first == Operand::c || code.first.kind <= Operand::nc;
        if (!has_short_form || distance < -128 || distance > 127) continue;
        code.mnemonic = jr;
        code.target().kind = Operand::relative;
    }
}

// A variable's memory is the operand of the busiest instruction that loads it, which is then twice as fast.
void keep_slots_in_code(Listing& listing) {
    std::map<int, Code*> busiest;
    for (Code& code : listing) {
        if (code.mnemonic != ld || code.second.symbol != Place::slot || code.second.value != 0) continue;
        Code*& best = busiest[code.second.id];
        if (code.first != accumulator && (best == nullptr || code.frequency > best->frequency)) best = &code;
    }
    for (const auto& [variable, code] : busiest) {
        if (code == nullptr) continue;
        code->second = word_constant(0);
        code->holds_slot = variable;
    }
}

}  // namespace

void polish(Listing& listing) {
    drop_needless_code(listing);
    thread_local_jumps(listing);
    drop_needless_code(listing);
    keep_slots_in_code(listing);
    shorten_jumps(listing);
}

}  // namespace vft::native
