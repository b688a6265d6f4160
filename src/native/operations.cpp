#include "native/operations.hpp"

#include <algorithm>

namespace vft::native {

Arity arity_of(Op op) {
    switch (op) {
        case Op::divide:
        case Op::divide_unsigned:
        case Op::multiply_wide:
        case Op::multiply_wide_signed:
        case Op::add_with_carry: return {2, 2};
        case Op::divide_wide:
        case Op::divide_wide_signed:
        case Op::scale: return {3, 2};
        case Op::split_digit: return {3, 3};
        case Op::square_down:
        case Op::fetch:
        case Op::fetch_byte:
        case Op::port_in: return {1, 1};
        case Op::store:
        case Op::store_byte:
        case Op::port_out: return {2, 0};
        case Op::move_up:
        case Op::move_down:
        case Op::fill: return {3, 0};
        default: return {2, 1};
    }
}

bool is_commutative(Op op) {
    return op == Op::add || (op >= Op::multiply && op <= Op::bit_xor) || op == Op::equal ||
           op == Op::not_equal || op == Op::multiply_wide || op == Op::multiply_wide_signed ||
           op == Op::scale_down || op == Op::add_with_carry;
}

Op opposite(Op comparison) {
    const int first = static_cast<int>(Op::equal);
    return static_cast<Op>(first + ((static_cast<int>(comparison) - first) ^ 1));
}

Cell evaluate(Op op, Cell a, Cell b) {
    const auto flag = [](bool holds) { return holds ? Cell{0xFFFF} : Cell{0}; };
    const auto with_sign = [](Cell cell) { return static_cast<std::int16_t>(cell); };
    switch (op) {
        case Op::add: return a + b;
        case Op::subtract: return a - b;
        case Op::multiply: return unsigned{a} * b;
        case Op::bit_and: return a & b;
        case Op::bit_or: return a | b;
        case Op::bit_xor: return a ^ b;
        case Op::shift_left: return b < 16 ? a << b : 0;
        case Op::shift_right: return b < 16 ? a >> b : 0;
        case Op::shift_signed: return with_sign(a) >> std::min<int>(b, 15);
        case Op::equal: return flag(a == b);
        case Op::less: return flag(with_sign(a) < with_sign(b));
        case Op::below: return flag(a < b);
        default: return ~evaluate(opposite(op), a, b);
    }
}

}  // namespace vft::native
