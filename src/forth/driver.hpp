// The loop that types one line into Forth and runs the machine until the interpreter is done with it.
#pragma once

#include <optional>

#include "forth/allowance.hpp"
#include "forth/computer.hpp"
#include "forth/forth_error.hpp"
#include "forth/guard/guard.hpp"
#include "forth/probe.hpp"
#include "forth/transcript.hpp"

namespace vft::forth {

class Driver {
public:
    // Boots to the prompt.
    Driver(const Image& image, SessionOptions& options, Console& console);
    ~Driver();

    // In a conversation the line shows on the screen, notices stay in the output, and Forth says ok.
    enum class Manner { silent, batch, conversation };
    // Throws an Error for whatever goes wrong. With no line, the prompt reads the keys that are queued.
    Outcome enter(Bytes line, Manner manner);
    bool recover();

    bool has_left() const { return phase_ == Phase::left; }
    bool has_failed() const { return has_failed_; }  // in the last line
    Computer& computer() { return *computer_; }
    Probe& probe() { return *probe_; }

private:
    enum class Phase { resting, typing, interpreting, prompting, left };

    void watch_interpreter();
    void watch_errors();
    void forget_caught_error();
    void watch_notices();
    void start_interpreting();
    void stop_interpreting(Ending ending);
    void meet_quit();
    void finish_notice();

    void run_while(Phase phase);
    void run_slice();
    void deal_with(const machine::Stop& stop);
    bool reach_next_word();
    void look_at_program();
    void wait_for_key();

    const Image& image_;
    Console& console_;
    Transcript transcript_;
    std::unique_ptr<Computer> computer_;
    machine::Machine& machine_;
    std::unique_ptr<Probe> probe_;
    std::optional<Guard> guard_;

    Phase phase_ = Phase::resting;
    Manner manner_ = Manner::batch;
    Outcome outcome_;
    std::size_t line_length_ = 0;
    std::uint64_t started_at_ = 0;
    Allowance allowance_;
    std::uint64_t deadline_ = machine::no_limit;
    std::uint64_t next_look_ = 0;
    bool is_stranded_ = false;  // stopped in mid-flight, so the prompt is not on its way
    bool has_failed_ = false;
    bool is_restarting_ = false;
    bool is_leaving_ = false;

    std::optional<ForthError> error_;
    std::uint64_t error_raised_at_ = 0;
    std::size_t message_start_ = 0;  // in the held output
    std::optional<Diagnostic> failure_;
    std::optional<Diagnostic> abort_;
    std::optional<ThreadState> key_reader_;
};

}  // namespace vft::forth
