#include "metacompiler/stack.hpp"

#include <fmt/core.h>

#include "metacompiler/limits.hpp"

namespace vft::metacompiler {

void Stack::push(std::int64_t value) {
    if (cells_.size() == limits::stack_cells)
        throw Fault{fmt::format("the {} has more than {} cells{}", name_, limits::stack_cells, hint_)};
    cells_.push_back(to_cell(value));
}

void Stack::push_double(std::int64_t value) {
    push(value);
    push(value >> 16);
}

Cell& Stack::item(std::size_t depth) {
    if (depth >= cells_.size()) throw Fault{fmt::format("the {} is empty", name_)};
    return cells_[cells_.size() - 1 - depth];
}

Cell Stack::pop() {
    const Cell top = item(0);
    cells_.pop_back();
    return top;
}

std::uint32_t Stack::pop_double() {
    const std::uint32_t high = pop();
    return high << 16 | pop();
}

}  // namespace vft::metacompiler
