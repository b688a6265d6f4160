// One of Forth's two stacks, on the host.
#pragma once

#include "metacompiler/target.hpp"

namespace vft::metacompiler {

// Taking from an empty one, or filling it past the limit, is a Fault.
class Stack {
public:
    // Both are for those messages.
    explicit Stack(std::string_view name, std::string_view hint_when_full = "")
        : name_(name), hint_(hint_when_full) {}

    void push(std::int64_t value);
    void push_flag(bool flag) { push(flag ? -1 : 0); }
    void push_double(std::int64_t value);
    Cell pop();
    int pop_signed() { return to_signed(pop()); }
    std::uint32_t pop_double();
    Cell& item(std::size_t depth);
    std::size_t depth() const { return cells_.size(); }
    void clear() { cells_.clear(); }

private:
    std::string_view name_;
    std::string_view hint_;
    std::vector<Cell> cells_;
};

}  // namespace vft::metacompiler
