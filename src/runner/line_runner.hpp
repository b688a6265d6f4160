// The loop that types one line into Forth and runs the machine until the interpreter is done with it.
#pragma once

#include <optional>

#include "runner/boot/target_machine.hpp"
#include "runner/console/transcript.hpp"
#include "runner/errors/forth_error.hpp"
#include "runner/guard/allowance.hpp"
#include "runner/guard/guard.hpp"
#include "runner/inspect/inspector.hpp"
#include "runner/outcome.hpp"

namespace vft::runner {

class LineRunner {
public:
    // Boots to the prompt.
    LineRunner(const Image& image, SessionOptions& options, Console& console);
    // Takes the machine over from one that has left to BASIC, and enters the kernel that the image's map
    // describes. Whatever that kernel would load at its start is passed over.
    LineRunner(const Image& image, SessionOptions& options, Console& console,
               std::unique_ptr<TargetMachine> target);
    ~LineRunner();
    // This runner is then good for nothing.
    std::unique_ptr<TargetMachine> give_up_machine();

    // In a conversation the line shows on the screen, notices stay in the output, and Forth says ok.
    enum class Manner { silent, batch, conversation };
    // Throws an Error for whatever goes wrong. With no line, the prompt reads the keys that are queued.
    Outcome enter(Bytes line, Manner manner);
    bool recover();

    bool has_left() const { return phase_ == Phase::left; }
    bool has_failed() const { return has_failed_; }  // in the last line
    // What stopped the autoexec, or whatever else ran before the first prompt.
    const std::optional<Diagnostic>& start_error() const { return start_error_; }
    TargetMachine& target() { return *target_; }
    Inspector& inspector() { return *inspector_; }

private:
    enum class Phase { starting, resting, typing, interpreting, prompting, left };

    void start(SessionOptions& options, bool skips_autoexec);
    void skip_autoexec();
    void watch_interpreter();
    void watch_errors();
    void forget_caught_error();
    void watch_notices();
    void start_interpreting();
    void start_measuring();
    void stop_interpreting(Ending ending);
    void meet_quit();
    void finish_notice();

    void run_while(Phase phase);
    void run_slice();
    void deal_with(const machine::Stop& stop);
    bool reach_next_word();
    void look_at_program();
    bool awaits_typist() const;
    void wait_for_key();

    const Image& image_;
    Console& console_;
    Transcript transcript_;
    std::unique_ptr<TargetMachine> target_;
    machine::Machine& machine_;
    Inspector* inspector_ = nullptr;  // from the moment that there is a Forth
    std::unique_ptr<Inspector> owned_inspector_;
    std::optional<Guard> guard_;

    Phase phase_ = Phase::starting;
    Manner manner_ = Manner::batch;
    Outcome outcome_;
    std::size_t line_length_ = 0;
    std::uint64_t started_at_ = 0;
    std::uint64_t earlier_firmware_calls_ = 0;
    Allowance allowance_;
    std::uint64_t deadline_ = machine::no_limit;
    std::uint64_t next_look_ = 0;
    bool is_stranded_ = false;  // stopped in mid-flight, so the prompt is not on its way
    bool has_failed_ = false;
    bool is_restarting_ = false;

    std::optional<ForthError> error_;
    std::uint64_t error_raised_at_ = 0;
    std::size_t message_start_ = 0;  // in the held output
    std::optional<Diagnostic> failure_;
    std::optional<Diagnostic> start_error_;
    std::optional<Diagnostic> abort_;
    std::optional<ThreadState> key_reader_;
};

}  // namespace vft::runner
