#include "runner/guard/allowance.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace vft::runner {
namespace {

std::uint64_t saturated_sum(std::uint64_t left, std::uint64_t right) {
    return left + std::min(right, machine::no_limit - left);
}

}  // namespace

Allowance::Allowance(const SessionOptions& options)
    : max_tstates_(options.max_tstates),
      max_work_(std::max(options.least_firmware_work, saturated_sum(max_tstates_, max_tstates_))),
      tstates_left_(max_tstates_) {}

void Allowance::start(const machine::Machine& machine) {
    deadline_ = saturated_sum(machine.tstates(), tstates_left_);
    work_before_ = machine.firmware().work();
}

void Allowance::charge(std::uint64_t tstates) {
    if (tstates_left_ != machine::no_limit) tstates_left_ -= std::min(tstates_left_, tstates);
}

std::optional<std::string> Allowance::overrun(const machine::Machine& machine) const {
    if (machine.tstates() >= deadline_)
        return fmt::format("ran out of T-states (--max-tstates is {})", max_tstates_);
    if (machine.firmware().work() - work_before_ <= max_work_) return std::nullopt;
    return "the program prints or uses files without end (a higher --max-tstates lets it go on)";
}

}  // namespace vft::runner
