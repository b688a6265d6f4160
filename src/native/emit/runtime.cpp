#include "native/emit/runtime.hpp"

#include <fmt/core.h>

#include <map>

namespace vft::native {

const Routine& routine_for(Op op) {
    static const std::map<Op, Routine> routines{
        {Op::multiply, {"multiply", {de, bc}, {hl}}},
        {Op::shift_left, {"shift_left", {de, bc}, {de}, all_but(hl)}},
        {Op::shift_right, {"shift_right", {de, bc}, {de}, all_but(hl)}},
        {Op::divide, {"divide", {hl, de}, {hl, bc}, all_but(de)}},
        {Op::divide_unsigned, {"divide_unsigned", {hl, de}, {hl, bc}, all_but(de)}},
        {Op::multiply_wide, {"multiply_wide", {hl, bc}, {bc, hl}}},
        {Op::multiply_wide_signed, {"multiply_wide_signed", {hl, bc}, {bc, hl}}},
        {Op::divide_wide, {"divide_wide", {bc, hl, de}, {hl, bc}, all_but(de)}},
        {Op::divide_wide_signed, {"divide_wide_signed", {bc, hl, de}, {hl, bc}}},
        {Op::scale, {"scale", {hl, bc, de}, {hl, bc}}},
        {Op::scale_down, {"scale_down", {hl, bc}, {hl}, any_pair, true}},
        {Op::square_down, {"square_down", {hl}, {hl}, any_pair, true}},
        {Op::split_digit, {"split_digit", {bc, hl, de}, {bc, hl, de}}},
        {Op::move_up, {"move_up", {hl, de, bc}, {}}},
        {Op::move_down, {"move_down", {hl, de, bc}, {}}},
        {Op::fill, {"fill", {hl, bc, de}, {}}},
    };
    return routines.at(op);
}

std::string routine_label(Op op, int number) {
    const Routine& routine = routine_for(op);
    return routine.is_macro ? fmt::format("{}_{}", routine.name, number) : std::string(routine.name);
}

}  // namespace vft::native
