// CODE words in the kernel: instructions go straight to memory, with their values from the stack.
#include <fmt/core.h>

#include "metacompiler/interpreter.hpp"

namespace vft::metacompiler {

void Interpreter::begin_code() {
    const auto next_routine = target.indirect() ? std::optional(target.routines().next) : std::nullopt;
    notation_.emplace(code_writer_, target.z80n(), next_routine);
}

void Interpreter::end_code() {
    notation_->finish();
    notation_.reset();
}

void Interpreter::CodeWriter::lay(ByteView bytes, std::string_view) {
    for (const auto byte : bytes) forth_.target.comma_byte(byte);
}

// The build goes on, since the value may come from a label that has yet to settle.
unsigned Interpreter::CodeWriter::checked(int value, int lowest, int highest, std::string_view what) const {
    if (value < lowest || value > highest)
        forth_.report(Severity::error,
                      fmt::format("{} must be from {} to {}, not {}", what, lowest, highest, value));
    return to_cell(value);
}

void Interpreter::CodeWriter::note_index_offset() {
    index_offset_ = checked(forth_.pop_signed(), -128, 255, "an index offset");
}

void Interpreter::CodeWriter::lay_operand(Commaer commaer, std::string_view) {
    Target& memory = forth_.target;
    const auto lay_distance = [&](int distance) {
        memory.comma_byte(checked(distance, -128, 127, "a relative jump"));
    };
    switch (commaer) {
        case Commaer::byte:
        case Commaer::port: return memory.comma_byte(checked(forth_.pop_signed(), -128, 255, "a byte"));
        case Commaer::word:
        case Commaer::address: return memory.comma(forth_.pop());
        case Commaer::word_high_first: {
            const Cell value = forth_.pop();
            return memory.comma(make_word(low_byte(value), high_byte(value)));
        }
        case Commaer::distance:
            return memory.comma_byte(checked(forth_.pop_signed(), -128, 255, "a distance"));
        case Commaer::distance_back: return lay_distance(forth_.pop() - memory.here() - 1);
        case Commaer::distance_later: forth_.push(memory.here()); return lay_distance(0);
        case Commaer::index_offset: return memory.comma_byte(index_offset_);
    }
}

void Interpreter::CodeWriter::run_forth(std::string_view text, std::string_view) {
    find_primitive(text)->run(forth_);
}

void Interpreter::CodeWriter::resolve_jump(std::string_view) {
    const Cell destination = forth_.pop();
    const Cell place = forth_.pop();
    forth_.target.store_byte(place, checked(destination - place - 1, -128, 127, "a relative jump"));
}

}  // namespace vft::metacompiler
