// Where compiled Forth lies while it runs, and which words each part of it came from.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <vector>

namespace vft::runner {

using Address = std::uint16_t;

struct NativeCode {
    struct Stretch {
        std::vector<Address> words;  // xts: a word, then those inlined in it. None for glue and routines.
        bool returns_by_sp = true;   // its return address is on the data stack, and not on the return stack
    };

    bool contains(Address address) const { return address >= start && address < end; }
    const Stretch& stretch_at(Address address) const {
        return std::prev(stretches.upper_bound(address))->second;
    }

    Address start = 0;
    Address end = 0;
    std::map<Address, Stretch> stretches;  // by their first address
    std::map<Address, Address> entries;    // for each xt whose code field jumps here, where to
    std::set<Address> word_starts;         // where native calls lead
    std::set<Address> return_points;       // after its calls, and inside its calls to threads
};

}  // namespace vft::runner
