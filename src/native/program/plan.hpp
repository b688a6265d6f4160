// Decides what is compiled, and gets its steps ready for that.
#pragma once

#include "native/program/program.hpp"

namespace vft::native {

// What to give up when memory is short.
struct Economy {
    bool is_compact = false;     // nothing is copied for the sake of speed
    std::set<Address> left_out;  // words that stay threaded
};

inline constexpr std::string_view no_room = "there is no room for it";

// Afterwards Program::order holds only the words that need native code of their own.
Program plan_program(const LoadedForth& forth, Address entry, const Economy& economy);

// Its steps, in order.
void mark_hot_words(Program& program);
void guess_executed_words(Program& program);
void choose_threaded_words(Program& program, const Economy& economy);
void choose_entries(Program& program, Address entry);
void inline_calls(Program& program, const Economy& economy);

}  // namespace vft::native
