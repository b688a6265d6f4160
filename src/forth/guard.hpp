// Notices a program that has gone wild while there is still enough left to say where.
#pragma once

#include <optional>
#include <string>

#include "forth/backtrace.hpp"
#include "forth/watches.hpp"

namespace vft::forth {

struct Hazard {
    ExitStatus status = ExitStatus::machine;
    std::string message;
    std::optional<ThreadState> thread;  // where to trace back from, if not from the registers
};

class Guard {
public:
    Guard(const System& system, const Dictionary& dictionary, Watches& watches);

    // A line of this length has just been typed.
    void start_line(std::size_t length);
    // How long the machine may run before the next look, so that the stack cannot reach the dictionary.
    std::uint64_t safe_tstates() const;
    // A quick look, at any instruction. Machine code may borrow SP, so this proves nothing.
    bool is_suspicious();
    // The verdict, between two words.
    std::optional<Hazard> inspect();
    bool line_is_overwritten() const;
    // The return stack grows down into the input buffer, so the line that was typed shows an overflow
    // even after the stack has shrunk again.
    std::optional<Hazard> return_stack_overflow() const;
    // Set when the processor has run into empty memory.
    std::optional<Hazard> take_wild_jump();

private:
    bool has_underflowed() const;
    bool has_collided() const;
    bool is_empty_memory(Address address) const;
    int gap() const { return system_.sp() - system_.here(); }

    const System& system_;
    const Dictionary& dictionary_;
    int line_end_ = 0;  // the typed line's last character, which a zero follows
    Address last_cell_of_line_ = 0;
    int last_gap_ = 0;
    std::optional<Hazard> wild_jump_;
};

}  // namespace vft::forth
