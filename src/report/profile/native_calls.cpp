#include "report/profile/native_calls.hpp"

#include <utility>

namespace vft::report {

NativeCalls::NativeCalls(const runner::NativeCode& code) : code_(code) {
    for (runner::Address address = code.start; address < code.end; ++address)
        stretches_.push_back(&code.stretch_at(address));
    for (const auto& entry : code.entries) entries_.insert(entry.second);
}

std::optional<NativeCalls::Change> NativeCalls::step(runner::Address address, const z80::Registers& after,
                                                     std::size_t depth) {
    constexpr int call_bytes = 3;
    if (!code_.contains(after.pc)) {
        current_ = nullptr;
        return std::nullopt;
    }
    const runner::NativeCode::Stretch* stretch = stretches_[after.pc - code_.start];
    if (!code_.contains(address) && entries_.contains(after.pc)) entry_rp_ = after.de;
    // THROW leaves calls that never return.
    while (!frames_.empty() && (frames_.back().depth > depth || frames_.back().return_point == after.pc)) {
        const bool has_returned = frames_.back().depth <= depth;
        frames_.pop_back();
        current_ = nullptr;
        if (has_returned) break;
    }
    const auto return_point = static_cast<runner::Address>(address + call_bytes);
    const bool is_call = after.pc != return_point && code_.word_starts.contains(after.pc) &&
                         code_.return_points.contains(return_point);
    // A word that a thread has called is at work already, and has been counted.
    const bool is_from_thread = is_call && stretches_[address - code_.start]->words.empty();
    if (is_call)
        frames_.push_back({is_from_thread && depth > 0 ? depth - 1 : depth, return_point,
                           is_from_thread || frames_.empty() ? entry_rp_ : frames_.back().rp});
    if (frames_.empty() || stretch->words.empty() ||
        (std::exchange(current_, stretch) == stretch && !is_call))
        return std::nullopt;
    return Change{frames_.back().depth, &stretch->words, is_call && !is_from_thread, frames_.back().rp};
}

}  // namespace vft::report
