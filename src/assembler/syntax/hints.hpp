// What a name that means nothing may have been meant for.
#pragma once

#include <string>
#include <vector>

#include "assembler/symbols/symbols.hpp"

namespace vft::assembler {

// Each gives "; did you mean 'x'?", or nothing.
class Hints {
public:
    Hints(const Names& names, const Symbols& symbols) : names_(names), symbols_(symbols) {}

    std::string for_symbol(const std::string& unknown);
    std::string for_operation(const std::string& unknown);

private:
    bool is_worth_seeking(const std::string& unknown);

    const Names& names_;
    const Symbols& symbols_;
    std::size_t effort_ = 0;
};

}  // namespace vft::assembler
