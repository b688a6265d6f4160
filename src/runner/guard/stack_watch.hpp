// Looks at both stacks now and then, as a real Spectrum never does while a word runs.
#pragma once

#include "runner/guard/hazard.hpp"

namespace vft::runner {

class StackWatch {
public:
    StackWatch(const ForthSystem& system, const Dictionary& dictionary)
        : system_(system), dictionary_(dictionary) {}

    // A line of this length has just been typed.
    void start_line(std::size_t length);
    // How long the machine may run before the next look.
    std::uint64_t safe_tstates() const;
    // A quick look, at any instruction. Machine code may borrow SP, so this proves nothing.
    bool is_suspicious();
    // The verdict, between two words.
    std::optional<Hazard> inspect();
    bool line_is_overwritten() const;
    // The return stack grows down into the input buffer, so the line that was typed shows an overflow
    // even after the stack has shrunk again.
    std::optional<Hazard> return_stack_overflow() const;

private:
    bool has_underflowed() const;
    bool has_collided() const;
    // The typed line's last character, which a zero follows.
    int line_end() const { return system_.input_buffer() + line_length_ - 1; }
    // From the stack down to the dictionary, or to native code that lies between them.
    int gap() const;
    bool has_grown_into_native_code() const;

    const ForthSystem& system_;
    const Dictionary& dictionary_;
    std::uint64_t started_at_ = 0;
    int line_length_ = 0;
    Address last_cell_of_line_ = 0;
    int last_gap_ = 0;
};

}  // namespace vft::runner
