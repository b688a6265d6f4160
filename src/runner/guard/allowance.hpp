// How long a program may run.
#pragma once

#include <optional>
#include <string>

#include "machine/machine.hpp"
#include "runner/session_options.hpp"

namespace vft::runner {

// Calls into the firmware take no T-states, so the work that they cause has a limit of its own.
class Allowance {
public:
    explicit Allowance(const SessionOptions& options);

    // A stretch of the user's program begins. What the stretches before it were charged is gone.
    void start(const machine::Machine& machine);
    void charge(std::uint64_t tstates);

    std::uint64_t deadline() const { return deadline_; }
    // The message, if the allowance has run out.
    std::optional<std::string> overrun(const machine::Machine& machine) const;

private:
    std::uint64_t max_tstates_;
    std::uint64_t max_work_;
    std::uint64_t tstates_left_;
    std::uint64_t deadline_ = machine::no_limit;
    std::uint64_t work_before_ = 0;
};

}  // namespace vft::runner
