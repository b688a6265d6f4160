#include "assembler/budget.hpp"

#include <fmt/core.h>

#include <utility>

namespace vft::assembler {

bool Budget::renew_for_next_pass(bool has_extension) {
    constexpr int passes_with_extension = 50;
    const std::int64_t most_in_all = most_steps_ * 5 / 2;
    steps_in_earlier_passes_ += most_steps_ - std::exchange(steps_left_, most_steps_);
    if (has_extension) steps_in_earlier_passes_ += most_in_all / passes_with_extension;
    return steps_in_earlier_passes_ < most_in_all;
}

void Budget::run_out_of_steps() const {
    throw Overrun{fmt::format("the source expands too far: one pass takes over {:g} million steps",
                              static_cast<double>(most_steps_) / 1e6)};
}

void Budget::run_out_of_memory() const {
    throw Overrun{fmt::format("the source, with its expansions and the files that it reads, takes over {} MB",
                              most_bytes_ >> 20)};
}

}  // namespace vft::assembler
