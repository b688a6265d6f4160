// The time and memory that a run may take. Time is counted in steps, so that a source is taken or
// refused alike on every machine.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>

#include "assembler/assembler.hpp"
#include "base/text/source.hpp"

namespace vft::assembler {

// A limit has been passed or a guard has refused, which ends the run.
struct Overrun {
    std::string message;
    Span where = {};  // if it is not the current statement
};

// A step is about the work of a simple statement, or of eight bytes that last until the pass ends.
// Whatever takes longer as the source grows, or as a loop turns, must spend steps to match.
class Budget {
public:
    explicit Budget(const Options& options = {})
        : most_steps_(options.max_steps), most_bytes_(options.max_bytes), steps_left_(most_steps_) {}

    void spend(std::size_t steps) {
        if ((steps_left_ -= static_cast<std::int64_t>(steps)) < 0) run_out_of_steps();
    }
    // For memory that lasts until the run ends.
    void hold(std::size_t bytes) {
        if ((bytes_held_ += bytes) > most_bytes_) run_out_of_memory();
    }
    // For those that cannot take an exception, and pay later.
    bool has_steps(std::size_t steps) const { return static_cast<std::int64_t>(steps) <= steps_left_; }
    bool has_room(std::size_t bytes) const {
        return bytes_held_ <= most_bytes_ && bytes <= most_bytes_ - bytes_held_;
    }

    // False once the passes together have had their share. One with an extension counts for more,
    // as the extension's own work is not in steps.
    bool renew_for_next_pass(bool has_extension);

private:
    [[noreturn]] void run_out_of_steps() const;
    [[noreturn]] void run_out_of_memory() const;

    std::int64_t most_steps_;  // in one pass
    std::size_t most_bytes_;
    std::int64_t steps_left_;
    std::int64_t steps_in_earlier_passes_ = 0;
    std::size_t bytes_held_ = 0;
};

}  // namespace vft::assembler
