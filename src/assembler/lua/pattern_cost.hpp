// A search by one of Lua's patterns can take exponential time, and nothing can stop it once it has begun.
// So it is rehearsed first, by a matcher that only counts.
#pragma once

#include "assembler/budget.hpp"

namespace vft::assembler::lua {

struct Search {
    std::size_t from = 0;
    std::int64_t most_matches = 1;
    bool is_plain = false;
    bool may_anchor = true;
};

void pay_for_search(Budget& budget, std::string_view text, std::string_view pattern, Search search);

}  // namespace vft::assembler::lua
