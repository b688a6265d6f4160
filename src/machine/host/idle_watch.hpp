// Tells a program that waits for a key from one that looks at the keyboard while it works: only the
// first comes back to a state that it has been in before, or shows the same cursor again and again.
#pragma once

#include <set>

#include "machine/hardware/memory.hpp"

namespace vft::machine {

class IdleWatch {
public:
    enum class Verdict {
        busy,
        spinning,  // nothing will change before the next frame
        stuck,     // nor after it
    };

    void reset();
    void note_printed(std::uint8_t byte);
    // Call at each look at the keyboard. `patience` is the frames after which spinning counts as stuck.
    Verdict look(const z80::Registers& registers, Memory& memory, std::uint64_t frame, unsigned patience);
    // What an interrupt handler writes is no part of the program's state. False if the watch has no interest.
    bool enter_handler(Memory& memory, std::uint64_t frame);
    void leave_handler(Memory& memory);

private:
    bool shows_cursor();
    bool same_memory(Memory& memory, std::uint16_t stack);
    void remember(const z80::Registers& registers, Memory& memory, std::uint64_t frame);

    std::string printed_;  // since the last look
    std::string printed_before_;
    int cursor_looks_ = 0;

    z80::Registers registers_;
    Bytes memory_;
    Bytes before_handler_;                    // empty unless one is running
    std::set<std::uint16_t> handlers_bytes_;  // as offsets into RAM
    std::uint64_t remembered_in_ = 0;
    std::uint64_t last_return_in_ = 0;
    unsigned looks_left_ = 0;
    unsigned interval_ = 0;  // 0 while nothing is remembered
};

}  // namespace vft::machine
