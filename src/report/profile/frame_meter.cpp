#include "report/profile/frame_meter.hpp"

namespace vft::report {

FrameMeter::Share& FrameMeter::share_of(std::size_t node) {
    if (places_.size() <= node) places_.resize(node + 1);
    std::size_t& place = places_[node];
    if (place >= shares_.size() || shares_[place].node != node) {
        place = shares_.size();
        shares_.push_back({node});
    }
    return shares_[place];
}

void FrameMeter::add_work(std::size_t node, std::uint64_t tstates) {
    if (tstates == 0) return;
    share_of(node).own += tstates;
    work_ += tstates;
}

// What comes before the first wait is the program's setting up.
void FrameMeter::end_wait(std::uint64_t now) {
    if (figures_.has_waited) {
        const std::uint64_t length = machine_.frame_length();
        const std::uint64_t slack = length / 32;  // a loop that polls sees the frame a little late
        if (now - began_at_ < length - slack) return;
        close_frame();
    }
    figures_.has_waited = true;
    began_at_ = now;
    work_ = 0;
    shares_.clear();
}

void FrameMeter::cut_off() {
    if (work_ > machine_.frame_length()) close_frame();
}

void FrameMeter::close_frame() {
    const std::uint64_t length = machine_.frame_length();
    if (figures_.count == 0 || work_ * figures_.available > figures_.worst * length) {
        figures_.worst = work_;
        figures_.available = length;
        figures_.speed = machine_.speed();
        worst_shares_ = shares_;
    }
    ++figures_.count;
    if (work_ > length) figures_.missed += (work_ - 1) / length;
    all_work_ += work_;
}

std::optional<FrameFigures> FrameMeter::figures(const Profile& profile) const {
    if (figures_.count == 0) return std::nullopt;
    Profile worst = profile;
    for (CallNode& node : worst.nodes) node.calls = node.own = 0;
    for (const Share& share : worst_shares_) {
        worst.nodes[share.node].calls = share.calls;
        worst.nodes[share.node].own = share.own;
    }
    worst.add_up();
    FrameFigures figures = figures_;
    figures.mean = (all_work_ + figures.count / 2) / figures.count;
    for (const ProfiledWord* word : worst.ranking()) {
        if (word->total > 0) figures.worst_words.push_back(*word);
    }
    return figures;
}

}  // namespace vft::report
