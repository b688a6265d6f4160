// The machine being built for: its memory, its dictionary pointer and its kind of threading.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "assembler/extension.hpp"
#include "language/layout.hpp"

namespace vft::metacompiler {

using Cell = std::uint16_t;
using language::heap_window;
using language::User;

constexpr Cell to_cell(std::int64_t value) { return static_cast<Cell>(value); }
constexpr int to_signed(Cell cell) { return static_cast<std::int16_t>(cell); }

inline constexpr int memory_size = 0x10000;

// The build borrows the addresses of the target's ROM, which no image holds.
inline constexpr Cell line_scratch = 0x1000;
inline constexpr Cell string_scratch = 0x2000;
inline constexpr Cell pad_scratch = 0x3000;

// Something wrong with the word being interpreted. The outer interpreter adds the place.
struct Fault {
    std::string message;
    Span related = {};
    std::string note = {};               // about `related`
    std::vector<Span> loaded_from = {};  // the INCLUDE and NEEDS lines that led here
};

// The kernel's labels for what a code field leads to.
struct Routines {
    Cell colon = 0;
    Cell constant = 0;
    Cell variable = 0;
    Cell user = 0;
    // Only with indirect threading:
    Cell next = 0;
    Cell does = 0;    // called at the start of a DOES> part
    Cell builds = 0;  // runs a child of fig-Forth's <BUILDS
};

class Target {
public:
    explicit Target(assembler::Host& host);

    assembler::Host& host() const { return host_; }
    Cell symbol_or(std::string_view name, Cell fallback) const;

    bool z80n() const { return z80n_; }
    bool heap_headers() const { return heap_headers_; }
    bool indirect() const { return indirect_; }
    Cell stack_top() const { return stack_top_; }
    const Routines& routines() const { return routines_; }

    // Forth takes over at the assembler's address, and hands HERE back.
    void take_over();
    void hand_back();

    std::uint8_t fetch_byte(Cell address) const;
    void store_byte(Cell address, unsigned value);
    Cell fetch(Cell address) const;
    void store(Cell address, Cell value);

    Cell user_area() const { return user_area_; }
    Cell address_of(User variable) const { return to_cell(user_area_ + static_cast<Cell>(variable)); }
    Cell get(User variable) const { return word_at(user_bytes_, static_cast<Cell>(variable)); }
    void set(User variable, Cell value) { put_word(user_bytes_, static_cast<Cell>(variable), value); }

    Cell here() const { return get(User::dp); }
    // HERE is in the dictionary or in the heap's first page, and each area keeps its place.
    bool in_heap_page() const { return heap_headers_ && here() >= heap_window; }
    Cell other_area() const {
        return other_area_ != 0 ? other_area_ : symbol_or("seldom_start", heap_window);
    }
    void change_area();
    void allot(int bytes);
    void comma_byte(unsigned value);
    void comma(Cell value);

    // A code field is `call routine` or, with indirect threading, the routine's address.
    int code_field_size() const { return indirect_ ? 2 : 3; }
    Cell body_of(Cell xt) const { return to_cell(xt + code_field_size()); }
    void lay_code_field(Cell routine);
    void set_code_field(Cell xt, Cell routine);
    std::optional<Cell> routine_of(Cell xt) const;
    // With indirect threading, machine code needs a code field that points at it.
    void begin_machine_code();

    // A DOES> part is a call, then a thread.
    static constexpr int call_size = 3;
    void lay_does_call();
    bool is_does_part(Cell address) const;

private:
    bool in_user_area(Cell address) const;
    void move_to(Cell address);

    assembler::Host& host_;
    bool z80n_;
    bool heap_headers_;
    bool indirect_;
    Cell stack_top_;
    Cell user_area_;
    Routines routines_;
    int ceiling_ = memory_size;
    Cell other_area_ = 0;
    // Kept apart from memory, so that a kernel that outgrows its room can still be measured.
    std::array<std::uint8_t, 80> user_bytes_{};
};

}  // namespace vft::metacompiler
