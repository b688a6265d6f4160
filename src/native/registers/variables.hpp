// Out of single assignment: values become variables, each with a place in memory for when it has no register.
#pragma once

#include <functional>
#include <map>

#include "native/graph/graph.hpp"

namespace vft::native {

// What a call does to its caller.
struct Callee {
    bool is_open = false;      // anything may run before it returns, the caller too
    bool may_recurse = false;  // it can call the caller
    unsigned changes = ~0U;    // the pairs of registers, as a set
};

using CalleeOf = std::function<Callee(Address xt)>;

struct Variables {
    std::vector<bool> is_byte;
    // Most have a fixed address. Those that outlive an open call lie in a frame on Forth's return stack.
    std::map<int, int> frame_offsets;
    int frame_size = 0;
};

// Only the entry block keeps parameters.
Variables make_variables(Graph& graph, std::vector<bool> is_byte, const CalleeOf& callee_of);

}  // namespace vft::native
