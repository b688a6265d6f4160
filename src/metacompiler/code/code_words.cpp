#include "metacompiler/code/code_words.hpp"

#include <fmt/core.h>

namespace vft::metacompiler {

void CodeWords::begin() {
    const auto next_routine = target_.indirect() ? std::optional(target_.routines().next) : std::nullopt;
    notation_.emplace(static_cast<Writer&>(*this), target_.z80n(), next_routine);
}

void CodeWords::end() {
    notation_->finish();
    notation_.reset();
}

void CodeWords::lay(ByteView bytes, std::string_view) {
    for (const auto byte : bytes) target_.comma_byte(byte);
}

// The build goes on, since the value may come from a label that has yet to settle.
unsigned CodeWords::checked(int value, int lowest, int highest, std::string_view what) const {
    if (value < lowest || value > highest)
        input_.report(Severity::error,
                      fmt::format("{} must be from {} to {}, not {}", what, lowest, highest, value));
    return to_cell(value);
}

void CodeWords::note_index_offset() {
    index_offset_ = checked(stack_.pop_signed(), -128, 255, "an index offset");
}

void CodeWords::lay_operand(Commaer commaer, std::string_view) {
    const auto lay_distance = [&](int distance) {
        target_.comma_byte(checked(distance, -128, 127, "a relative jump"));
    };
    switch (commaer) {
        case Commaer::byte:
        case Commaer::port: return target_.comma_byte(checked(stack_.pop_signed(), -128, 255, "a byte"));
        case Commaer::word:
        case Commaer::address: return target_.comma(stack_.pop());
        case Commaer::word_high_first: {
            const Cell value = stack_.pop();
            return target_.comma(make_word(low_byte(value), high_byte(value)));
        }
        case Commaer::distance:
            return target_.comma_byte(checked(stack_.pop_signed(), -128, 255, "a distance"));
        case Commaer::distance_back: return lay_distance(stack_.pop() - target_.here() - 1);
        case Commaer::distance_later: stack_.push(target_.here()); return lay_distance(0);
        case Commaer::index_offset: return target_.comma_byte(index_offset_);
    }
}

void CodeWords::run_forth(std::string_view text, std::string_view) { find_primitive(text)->run(forth_); }

void CodeWords::resolve_jump(std::string_view) {
    const Cell destination = stack_.pop();
    const Cell place = stack_.pop();
    target_.store_byte(place, checked(destination - place - 1, -128, 127, "a relative jump"));
}

}  // namespace vft::metacompiler
