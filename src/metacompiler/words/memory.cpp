// The target's memory, the dictionary's free space and the compiler's own variables.
#include <fmt/core.h>

#include "metacompiler/words/words.hpp"

namespace vft::metacompiler {
namespace {

using language::first_heap_page;

template <User variable>
void user_variable(Interpreter& f) {
    f.stack.push(f.target.address_of(variable));
}

void store_cell(Interpreter& f) {
    const Cell address = f.stack.pop();
    f.target.store(address, f.stack.pop());
}

void store_character(Interpreter& f) {
    const Cell address = f.stack.pop();
    f.target.store_byte(address, f.stack.pop());
}

void add_to_cell(Interpreter& f) {
    const Cell address = f.stack.pop();
    f.target.store(address, to_cell(f.target.fetch(address) + f.stack.pop()));
}

void toggle_bits(Interpreter& f) {
    const Cell mask = f.stack.pop();
    const Cell address = f.stack.pop();
    f.target.store_byte(address, f.target.fetch_byte(address) ^ mask);
}

void fetch_pair(Interpreter& f) {
    const Cell address = f.stack.pop();
    f.stack.push(f.target.fetch(to_cell(address + 2)));
    f.stack.push(f.target.fetch(address));
}

void store_pair(Interpreter& f) {
    const Cell address = f.stack.pop();
    f.target.store(address, f.stack.pop());
    f.target.store(to_cell(address + 2), f.stack.pop());
}

void count_string(Interpreter& f) {
    const Cell address = f.stack.pop();
    f.stack.push(address + 1);
    f.stack.push(f.target.fetch_byte(address));
}

void loop_bounds(Interpreter& f) {
    const Cell length = f.stack.pop();
    const Cell address = f.stack.pop();
    f.stack.push(address + length);
    f.stack.push(address);
}

void copy_bytes(Interpreter& f, bool backwards) {
    const int length = f.stack.pop();
    const Cell to = f.stack.pop();
    const Cell from = f.stack.pop();
    f.spend(length);
    for (int done = 0; done < length; ++done) {
        const int offset = backwards ? length - 1 - done : done;
        f.target.store_byte(to_cell(to + offset), f.target.fetch_byte(to_cell(from + offset)));
    }
}

void fill_bytes(Interpreter& f, Cell value) {
    const int length = f.stack.pop();
    const Cell address = f.stack.pop();
    f.spend(length);
    for (int offset = 0; offset < length; ++offset) f.target.store_byte(to_cell(address + offset), value);
}

void push_here(Interpreter& f) {
    f.fuser.fence();
    f.stack.push(f.target.here());
}

// Past 32767 a count reads as negative, but no dictionary could shrink by so much.
void allot_bytes(Interpreter& f) {
    constexpr int largest_release = 0x4000;
    const int bytes = f.stack.pop_signed();
    f.target.allot(bytes < -largest_release ? to_cell(bytes) : bytes);
}

void check_heap_page(unsigned page) {
    if (page != first_heap_page)
        throw Fault{
            fmt::format("page ${:02X} does not exist during the build: only the first heap page does", page)};
}

void far_address(Interpreter& f) {
    const Cell pointer = f.stack.pop();
    check_heap_page(first_heap_page + (pointer >> 13));
    f.stack.push(heap_window | pointer);
}

constexpr Primitive memory_table[] = {
    {"@", [](Interpreter& f) { f.stack.push(f.target.fetch(f.stack.pop())); }},
    {"C@", [](Interpreter& f) { f.stack.push(f.target.fetch_byte(f.stack.pop())); }},
    {"!", store_cell},
    {"C!", store_character},
    {"+!", add_to_cell},
    {"TOGGLE", toggle_bits},
    {"2@", fetch_pair},
    {"2!", store_pair},
    {"COUNT", count_string},
    {"BOUNDS", loop_bounds},
    {"CMOVE", [](Interpreter& f) { copy_bytes(f, false); }},
    {"CMOVE>", [](Interpreter& f) { copy_bytes(f, true); }},
    {"MOVE", [](Interpreter& f) { copy_bytes(f, f.stack.item(1) > f.stack.item(2)); }},
    {"FILL", [](Interpreter& f) { fill_bytes(f, f.stack.pop()); }},
    {"ERASE", [](Interpreter& f) { fill_bytes(f, 0); }},
    {"BLANK", [](Interpreter& f) { fill_bytes(f, ' '); }},
    {"HERE", push_here},
    {"(HERE)", push_here},
    {"ALLOT", allot_bytes},
    {",", [](Interpreter& f) { f.target.comma(f.stack.pop()); }},
    {"C,", [](Interpreter& f) { f.target.comma_byte(f.stack.pop()); }},
    {"PAD", [](Interpreter& f) { f.stack.push(pad_scratch); }},
    {"FAR", far_address},
    {"MMU7@", [](Interpreter& f) { f.stack.push(first_heap_page); }},
    {"MMU7!", [](Interpreter& f) { check_heap_page(f.stack.pop()); }},
    {"HP@", [](Interpreter& f) { f.stack.push(f.target.get(User::hp)); }},
    {"HEX", [](Interpreter& f) { f.target.set(User::base, 16); }},
    {"DECIMAL", [](Interpreter& f) { f.target.set(User::base, 10); }},
    {"BINARY", [](Interpreter& f) { f.target.set(User::base, 2); }},
    {"BASE", user_variable<User::base>},
    {"STATE", user_variable<User::state>},
    {"DP", user_variable<User::dp>},
    {"HP", user_variable<User::hp>},
    {">IN", user_variable<User::to_in>},
    {"CONTEXT", user_variable<User::context>},
    {"CURRENT", user_variable<User::current>},
    {"VOC-LINK", user_variable<User::voc_link>},
};

}  // namespace

Primitives memory_words() { return memory_table; }

}  // namespace vft::metacompiler
