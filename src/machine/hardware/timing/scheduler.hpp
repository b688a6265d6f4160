// When each device next does something by itself. The CPU runs undisturbed until the first of those times.
#pragma once

#include <algorithm>
#include <array>

#include "machine/hardware/timing/clock.hpp"

namespace vft::machine {

// Those of one tick happen in this order.
enum class Event { frame, top_of_paper, line_interrupt, copper, ctc, dma, drawing };

class Scheduler {
public:
    Scheduler() { due_.fill(never); }

    // The time of the event that is being handled, or else of the CPU.
    Tick now() const { return now_; }
    Tick next() const { return next_; }

    // Replaces the event's earlier plan.
    void plan(Event event, Tick tick) {
        due_[static_cast<std::size_t>(event)] = tick;
        next_ = *std::min_element(due_.begin(), due_.end());
    }

    template <typename Handler>
    void run_until(Tick tick, const Handler& handle) {
        while (next_ <= tick) {
            const auto event = static_cast<Event>(std::find(due_.begin(), due_.end(), next_) - due_.begin());
            now_ = next_;
            plan(event, never);
            handle(event);
        }
        now_ = tick;
    }

private:
    std::array<Tick, static_cast<std::size_t>(Event::drawing) + 1> due_;
    Tick next_ = never;
    Tick now_ = 0;
};

}  // namespace vft::machine
