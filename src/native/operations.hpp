// What a program can ask of the processor. Decoded threads and the graphs made from them both use these.
#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace vft::native {

using Address = std::uint16_t;
using Cell = std::uint16_t;

enum class Op : std::uint8_t {
    // ( a b -- c )
    add,
    subtract,
    multiply,
    bit_and,
    bit_or,
    bit_xor,
    shift_left,
    shift_right,
    shift_signed,  // only by a constant
    // ( a b -- flag ), each beside its opposite
    equal,
    not_equal,
    less,
    not_less,
    below,
    not_below,
    // Arithmetic with the operands and results of the Forth word
    divide,                // /MOD
    divide_unsigned,       // 0 SWAP UM/MOD
    multiply_wide,         // UM*
    multiply_wide_signed,  // M*
    divide_wide,           // UM/MOD
    divide_wide_signed,    // SM/REM
    scale,                 // */MOD
    scale_down,            // */ by two to the power of `number`
    square_down,           // the same for DUP
    add_with_carry,        // ( a b -- sum 0|1 )
    split_digit,           // ( ud base -- ud' digit )
    // Memory and ports. A fetch or store adds `number` to its address.
    fetch,
    fetch_byte,
    store,
    store_byte,
    port_in,
    port_out,
    move_up,    // CMOVE
    move_down,  // CMOVE>
    fill,
    // Only in graphs
    copy,
    push,  // to Forth's own data stack
    pop,
    pass_cell,  // argument or result `number`, of those that the registers cannot hold
    take_cell,
    call,         // the native code of the word whose xt is `number`
    call_thread,  // that word as it stands in the dictionary
};

struct Arity {
    int takes = 0;
    int gives = 0;
};

// For the operations that threads can hold.
Arity arity_of(Op op);

constexpr bool is_binary(Op op) { return op <= Op::not_below; }
constexpr bool is_comparison(Op op) { return op >= Op::equal && op <= Op::not_below; }
// Its results depend on its operands alone.
constexpr bool is_pure(Op op) { return op <= Op::split_digit || op == Op::copy; }
constexpr bool is_fetch(Op op) { return op == Op::fetch || op == Op::fetch_byte; }
constexpr bool is_store(Op op) { return op == Op::store || op == Op::store_byte; }
constexpr bool is_call(Op op) { return op == Op::call || op == Op::call_thread; }
bool is_commutative(Op op);
Op opposite(Op comparison);

// The result of a binary operation, as the kernel's word gives it.
Cell evaluate(Op op, Cell a, Cell b);

}  // namespace vft::native
