// Runs one word at a time on a booted kernel, instruction by instruction, from a state that we lay down.
#pragma once

#include <optional>
#include <vector>

#include "report/timing/timing.hpp"
#include "runner/inspect/inspector.hpp"
#include "runner/session.hpp"

namespace vft::report {

using runner::Address;

// What a word finds when it starts. Each list has its top, or its last cell, last.
struct Situation {
    std::vector<Address> stack;
    std::vector<Address> return_stack;
    std::vector<Address> operands;  // follow the word in the thread
};

struct Passage {
    std::vector<TimedInstruction> dispatch;  // NEXT, on the way in
    std::vector<TimedInstruction> path;      // from the word's code to the arrival at the next word
    int firmware_calls = 0;
};

// The T-states that waits add to each instruction of a Passage.
struct Waiting {
    std::vector<double> dispatch;
    std::vector<double> path;
};

class TestBench {
public:
    explicit TestBench(const runner::Image& image);

    runner::Inspector& inspector() { return session_.inspector(); }
    // A word that was defined for the bench: EMPTY, CONSTANT, VARIABLE, USER or DOES>.
    Address specimen(std::string_view kind);

    // Nothing if the word raises an error or does not come back. The text of each instruction is filled in
    // only with `spell`.
    std::optional<Passage> run(Address xt, const Situation& situation, bool spell = false);
    // Contention depends on the beam, so at 3.5 MHz the word is run over and over for one whole frame.
    Waiting mean_waits(Address xt, const Situation& situation);
    int speed() { return session_.machine().speed(); }
    // Undoes what the runs so far have done to memory.
    void reset();
    bool is_broken() const { return is_broken_; }

    Address text() const { return area_; }           // a counted string of digits and words
    Address zeros() const { return area_ + 0x100; }  // room for anything
    Address next_word() const { return area_ + 0x300; }
    Address empty_stack() const { return area_ + 0x400; }
    Address empty_return_stack() const { return return_stack_; }

private:
    Address thread() const { return area_ + 0x280; }
    void wait_for_frame();
    void lay_down(Address xt, const Situation& situation);
    bool step_to(Address goal, std::vector<TimedInstruction>& path, bool spell);

    runner::Session session_;
    Address area_ = 0;
    Address return_stack_ = 0;
    Address next_routine_ = 0;
    Address error_code_ = 0;
    z80::Registers registers_;
    Bytes memory_;
    Bytes user_area_;
    bool is_broken_ = false;
};

}  // namespace vft::report
