// Where the television's beam is at each tick. A frame runs from one frame interrupt to the next, so the
// whole picture lies inside it. Line 0 is the top row of the paper.
#pragma once

#include "machine/hardware/timing/clock.hpp"

namespace vft::machine {

inline constexpr Tick ticks_per_dot = 4;

struct Timing {
    enum class Kind { zx48, zx128, plus3, pentagon };

    Kind kind;
    int dots;  // in a line
    int lines;
    int interrupt_line;
    int interrupt_dot;
    unsigned pulse;  // of an interrupt, in T-states at any speed

    static constexpr int lines_at_60_hz = 264;
    static Timing of(Kind kind, bool at_60_hz);
    bool is_60_hz() const { return lines == lines_at_60_hz; }
};

class Beam {
public:
    static constexpr int paper_left = 12;  // the dot

    struct Position {
        int line;
        int dot;
    };

    explicit Beam(const Timing& timing) : timing_(timing) {}

    const Timing& timing() const { return timing_; }
    Tick line_ticks() const { return timing_.dots * ticks_per_dot; }
    Tick frame_ticks() const { return timing_.lines * line_ticks(); }
    Tick frame_start() const { return frame_start_; }
    Tick frame_end() const { return frame_start_ + frame_ticks(); }
    // Line 0, dot 0 of this frame.
    Tick paper_start() const {
        return frame_end() - timing_.interrupt_line * line_ticks() - timing_.interrupt_dot * ticks_per_dot;
    }
    void begin_frame(const Timing& timing) {
        frame_start_ = frame_end();
        timing_ = timing;
    }

    Position position(Tick tick) const;

    // Programs and the copper see lines that are counted from this number at the top of the paper.
    void count_lines_from(int first) { first_line_ = first; }
    int first_line() const { return first_line_; }
    int counted_line(Tick tick) const { return (position(tick).line + first_line_) % timing_.lines; }
    // The first tick, from `from` on, at which the beam is within those dots of a counted line.
    Tick next_within(int line, int first_dot, int last_dot, Tick from) const;
    Tick next_top_of_paper(Tick from) const { return next_within(first_line_, 0, 0, from); }

    static constexpr Tick next_dot(Tick tick) { return (tick | (ticks_per_dot - 1)) + 1; }

private:
    Tick since_paper_start(Tick tick) const;

    Timing timing_;
    Tick frame_start_ = 0;
    int first_line_ = 0;
};

}  // namespace vft::machine
