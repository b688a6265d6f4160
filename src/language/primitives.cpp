#include "language/primitives.hpp"

#include <algorithm>
#include <array>

#include "base/text/text.hpp"

namespace vft::language {
namespace {

constexpr auto primitive_table = std::to_array<Primitive>({
    // The thread
    {"LIT", {0, 1}, {0, 0}, Operand::value},
    {"BRANCH", {0, 0}, {0, 0}, Operand::branch},
    {"0BRANCH", {1, 0}, {0, 0}, Operand::branch},
    {"(DO)", {2, 0}, {0, 2}},
    {"(?DO)", {2, 0}, {0, 2}, Operand::branch},
    {"(LOOP)", {0, 0}, {2, 2}, Operand::branch},
    {"(+LOOP)", {1, 0}, {2, 2}, Operand::branch},
    {"(LEAVE)", {0, 0}, {2, 0}, Operand::branch},
    {"(.\")", {0, 0}, {0, 0}, Operand::string},
    {"EXIT", {0, 0}, {1, 0}},
    {"NOOP", {0, 0}},
    // The return stack
    {">R", {1, 0}, {0, 1}},
    {"R>", {0, 1}, {1, 0}},
    {"R@", {0, 1}, {1, 1}},
    {"I", {0, 1}, {1, 1}},
    {"I'", {0, 1}, {2, 2}},
    // The data stack
    {"DUP", {1, 2}},
    {"DROP", {1, 0}},
    {"SWAP", {2, 2}},
    {"OVER", {2, 3}},
    {"TUCK", {2, 3}},
    {"NIP", {2, 1}},
    {"ROT", {3, 3}},
    {"-ROT", {3, 3}},
    {"2DUP", {2, 4}},
    {"2DROP", {2, 0}},
    {"2SWAP", {4, 4}},
    {"2OVER", {4, 6}},
    // Memory and ports
    {"@", {1, 1}},
    {"C@", {1, 1}},
    {"P@", {1, 1}},
    {"REG@", {1, 1}},
    {"!", {2, 0}},
    {"C!", {2, 0}},
    {"+!", {2, 0}},
    {"TOGGLE", {2, 0}},
    {"P!", {2, 0}},
    {"REG!", {2, 0}},
    {"2@", {1, 2}},
    {"COUNT", {1, 2}},
    {"2!", {3, 0}},
    {"CMOVE", {3, 0}},
    {"CMOVE>", {3, 0}},
    {"FILL", {3, 0}},
    {"MMU7@", {0, 1}},
    {"MMU7!", {1, 0}},
    // Logic and comparison
    {"AND", {2, 1}},
    {"OR", {2, 1}},
    {"XOR", {2, 1}},
    {"LSHIFT", {2, 1}},
    {"RSHIFT", {2, 1}},
    {"=", {2, 1}},
    {"<", {2, 1}},
    {">", {2, 1}},
    {"U<", {2, 1}},
    {"MIN", {2, 1}},
    {"MAX", {2, 1}},
    {"2*", {1, 1}},
    {"2/", {1, 1}},
    {"0=", {1, 1}},
    {"NOT", {1, 1}},
    {"0<", {1, 1}},
    {"0>", {1, 1}},
    // Arithmetic
    {"+", {2, 1}},
    {"-", {2, 1}},
    {"*", {2, 1}},
    {"/", {2, 1}},
    {"MOD", {2, 1}},
    {"1+", {1, 1}},
    {"1-", {1, 1}},
    {"2+", {1, 1}},
    {"2-", {1, 1}},
    {"CELL+", {1, 1}},
    {"CELL-", {1, 1}},
    {"CELLS", {1, 1}},
    {"NEGATE", {1, 1}},
    {"ABS", {1, 1}},
    {"S>D", {1, 2}},
    {"D+", {4, 2}},
    {"DNEGATE", {2, 2}},
    {"UM*", {2, 2}},
    {"M*", {2, 2}},
    {"/MOD", {2, 2}},
    {"BOUNDS", {2, 2}},
    {"UM/MOD", {3, 2}},
    {"SM/REM", {3, 2}},
    {"M/MOD", {3, 2}},
    {"*/MOD", {3, 2}},
    {"*/", {3, 1}},
    // Text
    {"UPPER", {1, 1}},
    {"(COMPARE)", {3, 1}},
    {"(MAP)", {4, 1}},
    {"ENCLOSE", {2, 4}},
    {"KEY", {0, 1}},
    {"?TERMINAL", {0, 1}},
});

}  // namespace

std::span<const Primitive> primitives() { return primitive_table; }

const Primitive* find_primitive(std::string_view name) {
    const auto* const found =
        std::find_if(primitive_table.begin(), primitive_table.end(),
                     [name](const Primitive& one) { return equal_ignoring_case(one.name, name); });
    return found == primitive_table.end() ? nullptr : found;
}

Operand operand_of(std::string_view name) {
    const Primitive* primitive = find_primitive(name);
    return primitive == nullptr ? Operand::none : primitive->operand;
}

}  // namespace vft::language
