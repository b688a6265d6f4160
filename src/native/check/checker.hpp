// `vft check`: words whose stacks do not balance, or do not do what their comments say.
#pragma once

#include <set>

#include "runner/inspect/cell_places.hpp"

namespace vft::native {

class Checker {
public:
    // It has to see the words being compiled, and to last as long as the inspector.
    explicit Checker(runner::Inspector& inspector);

    // Of the wanted words, those that have been defined since the last call.
    std::vector<Diagnostic> check(const std::function<bool(const runner::Word&)>& is_wanted);

private:
    runner::Inspector& inspector_;
    runner::CellPlaces places_;
    std::set<runner::Address> fresh_;
};

}  // namespace vft::native
