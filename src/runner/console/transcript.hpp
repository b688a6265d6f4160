// Sorts what Forth prints: the program's output, notices about it, and the text of an error.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "runner/console/console.hpp"

namespace vft::runner {

class Transcript final : public machine::ConsoleSink {
public:
    explicit Transcript(Console& console) : console_(console) {}

    void happened(const machine::ConsoleEvent& event) override;

    // While closed, everything is dropped that is not taken as held text.
    void set_open(bool open);
    // Output is a notice whenever this says so.
    void divert_when(std::function<bool()> is_notice) { is_notice_ = std::move(is_notice); }

    // Keeps output back until it is either taken as text or released to the console after all.
    void hold();
    std::string held_text() const;
    std::string take_held();
    void release();

    // Sends on the rest of a notice.
    void end_notice();

private:
    Console& console_;
    bool open_ = false;
    std::function<bool()> is_notice_;
    std::optional<std::vector<machine::ConsoleEvent>> held_;
    PlainText notice_;
};

}  // namespace vft::runner
