#include "runner/frames/frame_clock.hpp"

#include <utility>

namespace vft::runner {

FrameClock::~FrameClock() {
    if (is_listening_) machine_.on_frame({});
}

void FrameClock::start(std::optional<std::uint64_t> limit) {
    if (has_run_out()) return;
    has_started_ = true;
    limit_ = limit;
    if (limit) machine_.bear_endless_halt();
    listen();
}

void FrameClock::go_live() {
    is_live_ = true;
    machine_.bear_endless_halt();
}

void FrameClock::on_frame(std::function<void()> listener) {
    listeners_.push_back(std::move(listener));
    listen();
}

std::optional<std::uint64_t> FrameClock::frames_left() const {
    return limit_ ? std::optional(*limit_ - count_) : std::nullopt;
}

void FrameClock::note(bool& condition, bool holds) {
    condition = holds;
    if (!holds) frame_counts_ = false;
}

void FrameClock::listen() {
    if (!std::exchange(is_listening_, true)) machine_.on_frame([this] { end_frame(); });
}

void FrameClock::end_frame() {
    if (has_run_out()) return;
    const bool counts = std::exchange(frame_counts_, is_in_line_ && is_past_compiling_);
    const bool has_waited = std::exchange(idle_tstates_, machine_.idle_tstates()) != machine_.idle_tstates();
    was_programs_ = counts || (has_waited && is_in_line_);
    if (counts && has_started_) ++count_;
    for (const auto& listener : listeners_) listener();
    if (has_run_out()) machine_.pause();
}

}  // namespace vft::runner
