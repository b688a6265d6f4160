// Counts the frames for which a program has run, and stops the machine after the last one that is wanted.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "machine/machine.hpp"

namespace vft::runner {

class FrameClock {
public:
    explicit FrameClock(machine::Machine& machine) : machine_(machine) {}
    ~FrameClock();
    FrameClock(const FrameClock&) = delete;
    FrameClock& operator=(const FrameClock&) = delete;

    // With a limit, a program that has nothing more to do may wait until then.
    void start(std::optional<std::uint64_t> limit);
    // Somebody is at the machine, so a key may always come, and the prompt's frames count.
    void go_live();
    bool is_live() const { return is_live_; }
    // Makes this frame the last.
    void stop() { limit_ = count_; }
    // Hears of the end of every frame, counted or not, until the clock has run out.
    void on_frame(std::function<void()> listener);

    // A frame counts only if, all through it, Forth was running a line and not compiling.
    void set_in_line(bool is_in_line) { note(is_in_line_, is_in_line); }
    void set_compiling(bool is_compiling) { note(is_past_compiling_, !is_compiling); }

    // Whether the present frame may yet count.
    bool is_programs() const { return frame_counts_; }
    // Whether the last one counted, or was spent waiting in a line, which no compiler does.
    bool was_programs() const { return was_programs_; }

    std::uint64_t count() const { return count_; }
    // Nothing if there is no limit.
    std::optional<std::uint64_t> frames_left() const;
    bool has_run_out() const { return frames_left() == 0; }

    bool hears_of_compiling = false;  // see follow_compiling

private:
    void note(bool& condition, bool holds);
    void listen();
    void end_frame();

    machine::Machine& machine_;
    std::vector<std::function<void()>> listeners_;
    std::optional<std::uint64_t> limit_;
    std::uint64_t count_ = 0;
    std::uint64_t idle_tstates_ = 0;
    bool is_live_ = false;
    bool was_programs_ = false;
    bool is_listening_ = false;
    bool has_started_ = false;
    bool is_in_line_ = true;
    bool is_past_compiling_ = true;
    bool frame_counts_ = true;
};

}  // namespace vft::runner
