#include "machine/hardware/timing/beam.hpp"

#include <algorithm>

namespace vft::machine {

Timing Timing::of(Kind kind, bool at_60_hz) {
    Timing timing{kind, 448, 312, 248, 0, 32};
    if (kind == Kind::pentagon) return {kind, 448, 320, 239, 323, 36};
    if (kind == Kind::zx128) timing = {kind, 456, 311, 248, 4, 36};
    if (kind == Kind::plus3) timing = {kind, 456, 311, 248, 2, 32};
    if (at_60_hz) {
        timing.lines = lines_at_60_hz;
        timing.interrupt_line = 224;
    }
    return timing;
}

Tick Beam::since_paper_start(Tick tick) const {
    const Tick since = (tick - paper_start()) % frame_ticks();
    return since < 0 ? since + frame_ticks() : since;
}

Beam::Position Beam::position(Tick tick) const {
    const auto dots = static_cast<int>(since_paper_start(tick) / ticks_per_dot);
    return {dots / timing_.dots, dots % timing_.dots};
}

Tick Beam::next_within(int line, int first_dot, int last_dot, Tick from) const {
    if (line >= timing_.lines || first_dot >= timing_.dots) return never;
    const int below_top = (line - first_line_ + timing_.lines) % timing_.lines;
    Tick line_start = from - since_paper_start(from) + below_top * line_ticks();
    if (from >= line_start + (last_dot + 1) * ticks_per_dot) line_start += frame_ticks();
    return std::max(from, line_start + first_dot * ticks_per_dot);
}

}  // namespace vft::machine
