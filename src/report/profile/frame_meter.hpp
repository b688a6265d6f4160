// Cuts a program's work into frames. One of these runs from the end of a wait to the end of the first wait
// that is a machine's frame later, so it may take several of the machine's.
#pragma once

#include "report/profile/profile.hpp"

namespace vft::report {

class FrameMeter {
public:
    explicit FrameMeter(const machine::Machine& machine) : machine_(machine) {}

    // `node` is one of the profile's.
    void add_call(std::size_t node) { ++share_of(node).calls; }
    void add_work(std::size_t node, std::uint64_t tstates);
    void end_wait(std::uint64_t now);
    // The program is being stopped from outside. The work in hand is a frame if it is late already.
    void cut_off();

    // For a profile that has not been added up yet. Nothing if there was no whole frame.
    std::optional<FrameFigures> figures(const Profile& profile) const;

private:
    struct Share {
        std::size_t node = 0;
        std::uint64_t calls = 0;
        std::uint64_t own = 0;
    };

    Share& share_of(std::size_t node);
    void close_frame();

    const machine::Machine& machine_;
    FrameFigures figures_;
    std::uint64_t all_work_ = 0;
    std::vector<Share> worst_shares_;

    std::uint64_t began_at_ = 0;
    std::uint64_t work_ = 0;
    std::vector<Share> shares_;
    std::vector<std::size_t> places_;  // of each node in shares_, which may be stale
};

}  // namespace vft::report
