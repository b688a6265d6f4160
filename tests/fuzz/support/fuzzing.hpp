// What the fuzz programs share.
#pragma once

#include <cstdio>
#include <cstdlib>

#include "base/bytes.hpp"
#include "base/diagnostic.hpp"

namespace vft::fuzz {

// Each program defines this. An Error is the right answer to most inputs, and the only right way to fail.
void try_input(ByteView input);

inline void require(bool promise_holds, const char* promise) {
    if (promise_holds) return;
    std::fprintf(stderr, "broken promise: %s\n", promise);
    std::abort();
}

// False if `action` was refused.
template <typename Action>
bool attempt(Action action) {
    try {
        action();
        return true;
    } catch (const Error&) {
        return false;
    }
}

}  // namespace vft::fuzz
