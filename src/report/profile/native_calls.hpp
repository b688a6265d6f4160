// Follows the calls and returns of native code, an instruction at a time, for a profile.
#pragma once

#include <optional>

#include "runner/inspect/native_code.hpp"

namespace vft::report {

class NativeCalls {
public:
    // From now on the words at work are the first `depth` of those before, and then `words`.
    struct Change {
        std::size_t depth = 0;
        const std::vector<runner::Address>* words = nullptr;
        bool is_call = false;    // the first of them has just been called
        runner::Address rp = 0;  // the return stack pointer of the thread that waits for all this
    };

    explicit NativeCalls(const runner::NativeCode& code);

    // After the instruction at `address`, with `depth` words at work.
    std::optional<Change> step(runner::Address address, const z80::Registers& after, std::size_t depth);

private:
    struct Frame {
        std::size_t depth = 0;
        runner::Address return_point = 0;
        runner::Address rp = 0;
    };

    const runner::NativeCode& code_;
    std::vector<const runner::NativeCode::Stretch*> stretches_;  // for each address of the code
    std::set<runner::Address> entries_;
    std::vector<Frame> frames_;
    const runner::NativeCode::Stretch* current_ = nullptr;
    runner::Address entry_rp_ = 0;
};

}  // namespace vft::report
