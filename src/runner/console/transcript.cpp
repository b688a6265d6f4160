#include "runner/console/transcript.hpp"

#include <utility>

#include "base/text/text.hpp"

namespace vft::runner {
namespace {

constexpr std::size_t most_held_events = 1024;  // no message is this long, so the program has gone on

}  // namespace

void Transcript::happened(const machine::ConsoleEvent& event) {
    if (!open_ && !held_) return;
    if (held_) {
        held_->push_back(event);
        if (held_->size() > most_held_events) release();
    } else if (is_notice_ && is_notice_()) {
        notice_.add(event);
        if (event.kind == machine::ConsoleEvent::Kind::new_line) end_notice();
    } else {
        end_notice();
        console_.show(event);
    }
}

void Transcript::set_open(bool open) {
    end_notice();
    open_ = open;
}

void Transcript::hold() {
    release();
    held_.emplace();
}

std::string Transcript::held_text() const {
    PlainText text;
    if (held_) {
        for (const machine::ConsoleEvent& event : *held_) text.add(event);
    }
    return text.take_all();
}

std::string Transcript::take_held() {
    std::string text = held_text();
    held_.reset();
    return text;
}

void Transcript::release() {
    if (const auto events = std::exchange(held_, std::nullopt)) {
        for (const machine::ConsoleEvent& event : *events) happened(event);
    }
}

void Transcript::end_notice() {
    const std::string text = notice_.take_all();
    if (const std::size_t last = text.find_last_not_of(" \n"); last != std::string::npos) {
        console_.notice(trim(std::string_view(text).substr(0, last + 1)));
    }
}

}  // namespace vft::runner
