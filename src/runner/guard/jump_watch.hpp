// Notes the moment at which a program leaves its words behind. A crash comes later, when nothing is left to
// tell where from. Machine code that is no word is no fault in itself, so a stray that returns is forgotten.
#pragma once

#include "runner/guard/hazard.hpp"
#include "runner/inspect/inspector.hpp"

namespace vft::runner {

struct Stray {
    Diagnostic moment;    // with the cause as its message
    std::string running;  // ", in 'WORD'", or nothing
    Bytes block_buffers;  // as they were then
};

class JumpWatch {
public:
    // `before_stray` may raise the alarm for a deeper cause.
    JumpWatch(Inspector& inspector, Alarm alarm, std::function<void()> before_stray);

    // Each address trips the watch only once, so this is needed again after a crash.
    void arm();
    const std::optional<Stray>& stray() const { return stray_; }
    void forget_stray() { stray_.reset(); }

private:
    std::optional<Address> unknown_target();
    void note_stray(Address target);
    bool is_empty_memory(Address address) const;

    Inspector& inspector_;
    Alarm alarm_;
    std::function<void()> before_stray_;
    Address execute_;
    std::optional<Stray> stray_;
};

}  // namespace vft::runner
