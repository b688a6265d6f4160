#include "metacompiler/target.hpp"

#include <fmt/core.h>

#include "z80/isa/instructions.hpp"

namespace vft::metacompiler {
namespace {

constexpr Cell usual_stack_top = 0xD2F8;
constexpr Cell usual_user_area = 0xD398;

std::uint8_t call_opcode() {
    static const auto opcode = z80::find_instruction(z80::Mnemonic::call, {z80::Operand::word})->opcode;
    return opcode;
}

}  // namespace

Target::Target(assembler::Host& host)
    : host_(host),
      z80n_(symbol_or("Z80N", 0) != 0),
      heap_headers_(symbol_or("HEAP_HEADERS", 0) != 0),
      indirect_(symbol_or("INDIRECT", 0) != 0),
      stack_top_(symbol_or("STACK_TOP", usual_stack_top)),
      user_area_(symbol_or("USER_AREA", usual_user_area)) {
    set(User::s0, stack_top_);
    set(User::base, 10);
}

Cell Target::symbol_or(std::string_view name, Cell fallback) const {
    return to_cell(host_.symbol(name).value_or(fallback));
}

void Target::take_over() {
    // Until their labels are known, the routines have stand-ins that can still be told apart.
    routines_ = {symbol_or("do_colon", 1), symbol_or("do_constant", 2), symbol_or("do_variable", 3),
                 symbol_or("do_user", 4)};
    if (indirect_) {
        routines_.next = symbol_or("next_word", 5);
        routines_.does = symbol_or("do_does", 6);
        routines_.builds = symbol_or("do_builds", 7);
    }
    move_to(host_.address());
}

void Target::move_to(Cell address) {
    set(User::dp, address);
    ceiling_ = heap_headers_ && address < heap_window ? heap_window : memory_size - 1;
}

void Target::change_area() {
    const Cell next = other_area();
    other_area_ = here();
    move_to(next);
}

void Target::hand_back() { host_.set_address(here()); }

bool Target::in_user_area(Cell address) const {
    const bool overgrown = here() > user_area_ && (here() < heap_window || !heap_headers_);
    return to_cell(address - user_area_) < user_bytes_.size() && !overgrown;
}

std::uint8_t Target::fetch_byte(Cell address) const {
    return in_user_area(address) ? user_bytes_[address - user_area_] : host_.read(address);
}

void Target::store_byte(Cell address, unsigned value) {
    if (in_user_area(address))
        user_bytes_[address - user_area_] = low_byte(value);
    else
        host_.write(address, low_byte(value));
}

Cell Target::fetch(Cell address) const {
    return make_word(fetch_byte(to_cell(address + 1)), fetch_byte(address));
}

void Target::store(Cell address, Cell value) {
    store_byte(address, low_byte(value));
    store_byte(to_cell(address + 1), high_byte(value));
}

void Target::allot(int bytes) {
    const int end = here() + bytes;
    if (end > ceiling_) {
        const int limit = here() < stack_top_ || ceiling_ == heap_window ? stack_top_ : ceiling_;
        throw Fault{fmt::format("the dictionary is full: it needs at least {} more bytes", end - limit)};
    }
    if (end < 0) throw Fault{"this moves HERE below address 0"};
    set(User::dp, to_cell(end));
}

void Target::comma_byte(unsigned value) {
    host_.write(here(), low_byte(value));
    allot(1);
}

void Target::comma(Cell value) {
    comma_byte(low_byte(value));
    comma_byte(high_byte(value));
}

void Target::lay_code_field(Cell routine) {
    if (!indirect_) comma_byte(call_opcode());
    comma(routine);
}

void Target::set_code_field(Cell xt, Cell routine) {
    if (!indirect_) store_byte(xt, call_opcode());
    store(to_cell(body_of(xt) - 2), routine);
}

void Target::begin_machine_code() {
    if (indirect_) comma(body_of(here()));
}

void Target::lay_does_call() {
    comma_byte(call_opcode());
    comma(indirect_ ? routines_.does : routines_.colon);
}

bool Target::is_does_part(Cell address) const {
    return fetch_byte(address) == call_opcode() &&
           fetch(to_cell(address + 1)) == (indirect_ ? routines_.does : routines_.colon);
}

std::optional<Cell> Target::routine_of(Cell xt) const {
    if (!indirect_ && fetch_byte(xt) != call_opcode()) return std::nullopt;
    return fetch(to_cell(body_of(xt) - 2));
}

}  // namespace vft::metacompiler
